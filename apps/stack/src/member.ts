import { type ChildProcessByStdio, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'

export interface MemberOptions {
  args: string[]
  env: NodeJS.ProcessEnv
  /** Gets each line of output but the one that announces the address. */
  onLine: (line: string) => void
}

export function binOf(name: string): string {
  const require: NodeJS.Require = createRequire(import.meta.url)
  const manifest: string = require.resolve(`@testlevels/${name}/package.json`)
  const [bin = ''] = Object.values<string>(require(manifest).bin)
  return join(dirname(manifest), bin)
}

/** One built program of the stack, as a child process. */
export class Member {
  /** Resolves, with a sentence that says how, once the process has ended. */
  readonly ended: Promise<string>
  readonly #child: ChildProcessByStdio<null, Readable, Readable>
  readonly #announced: Promise<string>

  constructor(name: 'users' | 'upload' | 'poller', { args, env, onLine }: MemberOptions) {
    this.#child = spawn(process.execPath, [binOf(name), ...args], { env, stdio: ['ignore', 'pipe', 'pipe'] })
    this.ended = once(this.#child, 'close').then(
      ([code, signal]) => `${name} ended with ${signal ?? `exit code ${code}`}`,
    )
    createInterface(this.#child.stderr).on('line', onLine)
    this.#announced = new Promise((resolve) => {
      createInterface(this.#child.stdout).on('line', (line) => {
        const [, url] = /^listening on (\S+)$/.exec(line) ?? []
        if (url) resolve(url)
        else onLine(line)
      })
    })
  }

  /** The address that the service listens on. Rejects if it ends first. */
  url(): Promise<string> {
    return Promise.race([this.#announced, this.ended.then((how) => Promise.reject(new Error(how)))])
  }

  async stop(): Promise<void> {
    this.#child.kill('SIGTERM')
    await this.ended
  }
}
