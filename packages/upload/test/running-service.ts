import { fileURLToPath } from 'node:url'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'

export const CLI: string = fileURLToPath(new URL('../dist/cli.js', import.meta.url))

/** A PNG of 3 by 2 pixels. */
export const PNG: Buffer<ArrayBuffer> = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAACXBIWXMAAAPoAAAD6AG1e1JrAAAAD0lEQVQImWNgaGiAIjgLADkUBgGSoGmFAAAAAElFTkSuQmCC',
  'base64',
)

export interface RunningService {
  program: Program
  origin: string
  call: (path: string, init?: RequestInit) => Promise<Response>
  upload: (content?: Uint8Array<ArrayBuffer>, name?: string) => Promise<Response>
  /** Uploads the PNG, and returns the path of the new image. */
  add: () => Promise<string>
}

/** Starts the built `upload-service serve`, for the length of the test. */
export async function startService(env: NodeJS.ProcessEnv, token?: string): Promise<RunningService> {
  const program: Program = startProgram([CLI, 'serve'], { env: { PORT: '0', ...env } })
  const [, origin = ''] = await program.waitFor(/^listening on (\S+)\n/)
  const bearer: string | undefined =
    token ?? env.UPLOAD_TOKEN ?? (await program.waitFor(/^UPLOAD_TOKEN=(\S+)\n/m, 'stderr'))[1]

  const call: RunningService['call'] = (path, init) =>
    fetch(origin + path, { ...init, headers: { authorization: `Bearer ${bearer}` } })
  const upload: RunningService['upload'] = (content = PNG, name = 'photo.png') => {
    const body = new FormData()
    body.set('file', new Blob([content]), name)
    return call('/images', { method: 'POST', body })
  }
  async function add(): Promise<string> {
    const response: Response = await upload()
    if (response.status !== 201) throw new Error(`The upload failed: ${await response.text()}`)
    return String(response.headers.get('location'))
  }
  return { program, origin, call, upload, add }
}
