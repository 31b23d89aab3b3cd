import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { extname, join } from 'node:path'
import { whileServing } from './replay-server.ts'
import { verifierEnvironment } from './verifier-environment.ts'
import type { Job, JobResult } from './verifier-process.ts'
import { readMismatches } from './verifier-results.ts'
import type { Replay } from './verify-pact.ts'

/** Pact waits longer than the handlers may take, so that their own limit is the one reported. */
const MARGIN_MS = 30_000

export interface PactVerifier {
  replay: Replay
  stop: () => Promise<void>
}

/**
 * Starts Pact's verifier in a process of its own. It is native code that prints straight to stdout and reads
 * the environment, and only a process boundary controls both without touching the caller's.
 */
export function startPactVerifier(env: NodeJS.ProcessEnv, timeoutMs: number): PactVerifier {
  const child: ChildProcess = fork(
    join(import.meta.dirname, `verifier-process${extname(import.meta.filename)}`),
    {
      env: verifierEnvironment(env),
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    },
  )
  let stderr = ''
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr = (stderr + text).slice(-2000)))

  const ended = new AbortController()
  const closed: Promise<void> = new Promise<void>((resolve) =>
    child.on('close', resolve).on('error', resolve),
  ).then(() => ended.abort())

  async function run(job: Job): Promise<string> {
    // A failure to send means that the process has ended, which is reported below.
    child.send(job, () => {})
    const [result] = (await once(child, 'message', { signal: ended.signal }).catch((cause: unknown) => {
      throw new Error(`Pact's verifier stopped unexpectedly. ${stderr}`.trim(), { cause })
    })) as [JobResult]
    if ('error' in result) throw new Error(`Pact's verifier failed: ${result.error}`)
    return result.json
  }

  return {
    async replay(pact, respond) {
      const json: string = await whileServing(respond, (url) =>
        run({ pact, url, timeoutMs: timeoutMs + MARGIN_MS }),
      )
      return readMismatches(json)
    },
    async stop() {
      child.kill()
      await closed
    },
  }
}
