import { type ChildProcess, fork } from 'node:child_process'
import { on } from 'node:events'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { bareEnv, type Installation, type Invocation, type Outcome } from './installation.ts'

/** Lets the tests of one file make their runs of vitest in one process, one after another. */
export function withVitestHost(installation: () => Installation): () => Installation {
  let host: ChildProcess | undefined
  afterAll(() => {
    if (host?.connected) host.disconnect()
  })

  async function vitest(invocation: Invocation): Promise<Outcome> {
    if (!host?.connected)
      host = fork(join(import.meta.dirname, 'vitest-host.ts'), { env: bareEnv(), execArgv: [] })
    host.send(invocation)
    for await (const [outcome] of on(host, 'message', { close: ['exit'] })) return outcome
    throw new Error(`vitest ended its process in ${invocation.cwd}`)
  }
  return () => ({ ...installation(), vitest })
}
