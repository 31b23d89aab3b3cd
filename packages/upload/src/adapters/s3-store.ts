import type { IncomingMessage } from 'node:http'
import type { Readable } from 'node:stream'
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadBucketCommand,
  NoSuchKey,
  PutObjectCommand,
  S3Client,
  type S3ClientConfig,
} from '@aws-sdk/client-s3'
import { UnavailableError } from '../core/errors.ts'
import type { Content, FileStore, StoredFile } from '../core/file-store.ts'

export interface S3Options {
  bucket: string
  /** Put before every key. */
  prefix: string
  /** For any server but Amazon's. */
  endpoint: string | undefined
  region: string
  /** By default, the SDK looks for keys in its usual places. */
  credentials?: S3ClientConfig['credentials']
  /** How long an answer may take. A put gets a second more for each megabyte. */
  timeoutMs?: number
}

/** Keeps files in an S3 bucket. */
export class S3Store implements FileStore {
  readonly #client: S3Client
  readonly #bucket: string
  readonly #prefix: string
  readonly #timeoutMs: number

  constructor({ bucket, prefix, endpoint, region, credentials, timeoutMs = 10_000 }: S3Options) {
    this.#bucket = bucket
    this.#prefix = prefix
    this.#timeoutMs = timeoutMs
    this.#client = new S3Client({
      endpoint,
      region,
      credentials,
      // Or the SDK writes plain text into the JSON log. Its errors are thrown, and logged from there.
      logger: { debug() {}, info() {}, warn() {}, error() {} },
      forcePathStyle: endpoint !== undefined,
      // The SDK's default, a checksum after the body, is refused by servers such as Ceph's.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // Each download holds a socket, and with the default of 50 slow readers would starve the uploads.
      requestHandler: { httpAgent: { maxSockets: 1000 }, httpsAgent: { maxSockets: 1000 } },
    })
  }

  async put(key: string, content: Content): Promise<void> {
    const bytes: number = content instanceof Uint8Array ? content.byteLength : content.bytes
    await this.#call(async (deadline) => {
      const Body: Uint8Array | Readable = content instanceof Uint8Array ? content : content.read()
      const stream: Readable | undefined = Body instanceof Uint8Array ? undefined : Body
      // The SDK neither listens for a body's error nor closes a body that it has given up on.
      stream?.on('error', (error) => deadline.abort(error))
      const command = new PutObjectCommand({
        ...this.#object(key),
        Body,
        ContentLength: bytes,
      })
      await this.#client.send(command, { abortSignal: deadline.signal }).finally(() => stream?.destroy())
    }, bytes / 1000)
  }

  get(key: string): Promise<StoredFile | undefined> {
    return this.#call(async ({ signal: abortSignal }) => {
      try {
        const command = new GetObjectCommand(this.#object(key))
        const { Body, ContentLength } = await this.#client.send(command, { abortSignal })
        const stream = Body as IncomingMessage
        // Wide, because a slow reader makes this connection silent too.
        stream.setTimeout(this.#timeoutMs * 12, () => stream.destroy(new Error('S3 stopped sending')))
        return { bytes: Number(ContentLength), stream }
      } catch (error) {
        if (error instanceof NoSuchKey) return undefined
        throw error
      }
    })
  }

  async delete(key: string): Promise<void> {
    const command = new DeleteObjectCommand(this.#object(key))
    await this.#call(({ signal: abortSignal }) => this.#client.send(command, { abortSignal }))
  }

  /** Rejects unless the bucket exists and the keys are accepted. */
  async check(): Promise<void> {
    const command = new HeadBucketCommand({ Bucket: this.#bucket })
    await this.#call(({ signal: abortSignal }) => this.#client.send(command, { abortSignal }))
  }

  close(): void {
    this.#client.destroy()
  }

  #object(key: string): { Bucket: string; Key: string } {
    return { Bucket: this.#bucket, Key: this.#prefix + key }
  }

  // The timer is cleared with the answer, for `AbortSignal.timeout` would go on to cut a long download short.
  async #call<Result>(send: (deadline: AbortController) => Promise<Result>, extraMs = 0): Promise<Result> {
    const deadline = new AbortController()
    const timer: NodeJS.Timeout = setTimeout(
      () => deadline.abort(new Error('no answer in time')),
      this.#timeoutMs + extraMs,
    )
    try {
      return await send(deadline)
    } catch (cause) {
      throw new UnavailableError('The file store (S3) cannot be used right now.', { cause })
    } finally {
      clearTimeout(timer)
    }
  }
}
