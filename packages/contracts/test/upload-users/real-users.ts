import { fileURLToPath } from 'node:url'
import { type FaultyProxy, faultyProxy } from '@testlevels/harness/faulty-proxy'
import { startProgram } from '@testlevels/harness/run-program'
import { testDatabase } from '@testlevels/postgres'

export interface RealUsers {
  url: string
  /** The service's way to Postgres, which a test can break. */
  database: FaultyProxy
  createUser: () => Promise<{ token: string; revoke: () => Promise<unknown> }>
}

const CLI: string = fileURLToPath(new URL('cli.js', import.meta.resolve('@testlevels/users')))
const ADMIN_TOKEN = 'the-admin-token-of-the-contract-tests'

/** The built users service on real Postgres, until the test ends. */
export async function startRealUsers(): Promise<RealUsers> {
  const database: FaultyProxy = await faultyProxy((await testDatabase({ empty: true })).url)
  const env = { DATABASE_URL: database.url, ADMIN_TOKEN }
  const [, url = ''] = await startProgram([CLI, 'serve', '--port', '0'], { env }).waitFor(
    /listening on (\S+)\n/,
  )

  async function asAdmin(method: string, path: string, body?: object): Promise<Response> {
    const response: Response = await fetch(url + path, {
      method,
      headers: {
        authorization: `Bearer ${ADMIN_TOKEN}`,
        ...(body && { 'content-type': 'application/json' }),
      },
      body: JSON.stringify(body),
    })
    if (!response.ok)
      throw new Error(`${method} ${path} answered ${response.status}: ${await response.text()}`)
    return response
  }

  let users = 0
  async function createUser(): ReturnType<RealUsers['createUser']> {
    const created: Response = await asAdmin('POST', '/users', {
      name: 'Test User',
      email: `user${++users}@example.com`,
    })
    // From the header, so that a change to the user's fields fails the contract and not its set-up.
    const tokens = `${created.headers.get('location')}/tokens`
    const { token } = (await (await asAdmin('POST', tokens)).json()) as { token: string }
    return { token, revoke: () => asAdmin('DELETE', tokens) }
  }

  return { url, database, createUser }
}
