import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Program } from '@testlevels/harness/program'
import { getResponse } from 'msw'
import { usersHandlers } from '../../src/testing/users-handlers.ts'

export const MAX_BYTES = 1_000_000

const CLI: string = join(import.meta.dirname, '../../dist/cli.js')
const USERS = 'http://users.test'

/** The msw double that the pact verifies, on a socket. A token that starts with `user-` is that user's. */
async function answerAsUsers({ url, headers }: IncomingMessage, response: ServerResponse): Promise<void> {
  const { authorization = '' } = headers
  const token: string = authorization.replace('Bearer ', '')
  const tokens: Record<string, string> = token.startsWith('user-') ? { [token]: token } : {}
  const answer: Response | undefined = await getResponse(
    usersHandlers({ url: USERS, tokens }),
    new Request(`${USERS}${url}`, { headers: { authorization } }),
  )
  response.writeHead(answer?.status ?? 404, [...(answer?.headers ?? [])].flat()).end(await answer?.text())
}

/** Runs the built service while `use` lasts. Tests share it, each as a user of its own. */
export async function withService(use: (origin: string) => Promise<void>): Promise<void> {
  const users: Server = createServer((request, response) => void answerAsUsers(request, response))
  await once(users.listen(0, '127.0.0.1'), 'listening')
  const folder: string = await mkdtemp(join(tmpdir(), 'testlevels-'))
  const service = new Program([CLI, 'serve'], {
    env: {
      PORT: '0',
      DATA_DIR: folder,
      MAX_BYTES: String(MAX_BYTES),
      USERS_URL: `http://127.0.0.1:${(users.address() as AddressInfo).port}`,
    },
  })
  try {
    const [, origin = ''] = await service.waitFor(/listening on (\S+)\n/)
    await use(origin)
  } finally {
    await service.stop()
    users.close()
    await rm(folder, { recursive: true, force: true })
  }
}
