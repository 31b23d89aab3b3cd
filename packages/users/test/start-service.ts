import { fileURLToPath } from 'node:url'
import { Program } from '@testlevels/harness/program'
import { onTestFinished } from 'vitest'

export const CLI: string = fileURLToPath(new URL('../dist/cli.js', import.meta.url))

export interface RunningService {
  program: Program
  origin: string
  /** Sends JSON, with the admin token unless another is given. */
  send: (method: string, path: string, body?: unknown, token?: string) => Promise<Response>
  status: (method: string, path: string, body?: unknown) => Promise<number>
}

/** Starts the built service on a free port. `stopLater` gets its clean-up, by default for the end of the test. */
export async function startService(
  env: NodeJS.ProcessEnv,
  stopLater: (stop: () => Promise<void>) => unknown = onTestFinished,
): Promise<RunningService> {
  const program = new Program([CLI, 'serve'], { env: { PORT: '0', ADMIN_TOKEN: 'admin', ...env } })
  stopLater(async () => {
    await program.stop()
  })
  const [, origin = ''] = await program.waitFor(/^listening on (http:\/\/127\.0\.0\.1:\d+)\n/)

  const send: RunningService['send'] = (method, path, body, token = 'admin') =>
    fetch(origin + path, {
      method,
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    })

  async function status(method: string, path: string, body?: unknown): Promise<number> {
    const response: Response = await send(method, path, body)
    await response.arrayBuffer()
    return response.status
  }

  return { program, origin, send, status }
}
