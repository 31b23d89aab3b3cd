import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { type ClientRequest, type IncomingMessage, request } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { Program } from '@testlevels/harness/program'
import type { Photo } from './photo.ts'

const SERVE: string[] = [join(import.meta.dirname, '../dist/cli.js'), 'serve']
const PEER: string = join(import.meta.dirname, 'express-peer.ts')
const PEAK_MEMORY: string = new URL('peak-memory.ts', import.meta.url).href
const BOUNDARY = 'boundary-3f9a1c7e5b2d4086a1f3c5e7'
const FORM_START = `--${BOUNDARY}\r\ncontent-disposition: form-data; name="file"; filename="a.jpg"\r\n\r\n`
const FORM_END = `\r\n--${BOUNDARY}--\r\n`

/** The built service with its defaults: embedded Postgres, files on disk, everything flushed. */
export class Service {
  readonly #token: string = randomUUID()
  readonly #program: Program
  #origin = ''

  private constructor(dataDir: string, args: string[]) {
    const env: NodeJS.ProcessEnv = { PORT: '0', DATA_DIR: dataDir, UPLOAD_TOKEN: this.#token }
    this.#program = new Program(args, { env })
  }

  /** Runs a new service while `use` lasts. */
  static async run<Result>(dataDir: string, use: (service: Service) => Promise<Result>): Promise<Result> {
    return new Service(dataDir, SERVE).#serve(use)
  }

  /** The same for the peer, with multer's storage on disk or in memory. */
  static async runPeer<Result>(
    dataDir: string,
    storage: 'disk' | 'memory',
    use: (peer: Service) => Promise<Result>,
  ): Promise<Result> {
    return new Service(dataDir, [PEER, storage]).#serve(use)
  }

  /** The same, and answers with the most memory in MB that its process held. Postgres is not counted. */
  static async peakMemory(dataDir: string, use: (service: Service) => Promise<void>): Promise<number> {
    const service = new Service(dataDir, ['--import', PEAK_MEMORY, ...SERVE])
    await service.#serve(use)
    const [, bytes] = await service.#program.waitFor(/peak memory (\d+)/, 'stderr')
    return Number(bytes) / 1e6
  }

  /** Uploads, checks the answer, and returns the image's path. By node:http, which copies no body. */
  async upload({ bytes, width, height, sha256 }: Photo): Promise<string> {
    const post: ClientRequest = request(`${this.#origin}/images`, {
      method: 'POST',
      headers: {
        authorization: `Bearer ${this.#token}`,
        'content-type': `multipart/form-data; boundary=${BOUNDARY}`,
        'content-length': FORM_START.length + bytes.length + FORM_END.length,
      },
    })
    post.write(FORM_START)
    post.write(bytes)
    const [response] = (await once(post.end(FORM_END), 'response')) as [IncomingMessage]
    assert.partialDeepStrictEqual(await json(response), { bytes: bytes.length, width, height, sha256 })
    return String(response.headers.location)
  }

  async get(path: string): Promise<Buffer> {
    const headers: Record<string, string> = { authorization: `Bearer ${this.#token}` }
    const response: Response = await fetch(this.#origin + path, { headers })
    assert(response.ok, `GET ${path} answered ${response.status}`)
    return Buffer.from(await response.arrayBuffer())
  }

  async #serve<Result>(use: (service: Service) => Promise<Result>): Promise<Result> {
    try {
      this.#origin = String((await this.#program.waitFor(/listening on (\S+)\n/))[1])
      return await use(this)
    } finally {
      await this.#program.stop()
    }
  }
}
