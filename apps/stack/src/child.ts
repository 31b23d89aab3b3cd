import { type ChildProcessByStdio, spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import type { Readable } from 'node:stream'

export interface ChildOptions {
  /** The arguments for Node.js, starting with the script. */
  args: string[]
  env: NodeJS.ProcessEnv
  /** Gets each line of output but the one that announces the address. */
  onLine: (line: string) => void
}

/** One running program of the stack. */
export interface Child {
  /** Resolves once the process has ended, with a sentence that says how it ended. */
  ended: Promise<string>
  /** The address that the service listens on. Rejects if it ends first. */
  url: () => Promise<string>
  stop: () => Promise<void>
}

export function binPath(name: 'users' | 'upload' | 'poller'): string {
  const require: NodeJS.Require = createRequire(import.meta.url)
  const manifest: string = require.resolve(`@testlevels/${name}/package.json`)
  const [bin = ''] = Object.values<string>(require(manifest).bin)
  return join(dirname(manifest), bin)
}

export function startChild(name: string, { args, env, onLine }: ChildOptions): Child {
  const child: ChildProcessByStdio<null, Readable, Readable> = spawn(process.execPath, args, {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const ended: Promise<string> = once(child, 'close').then(
    ([code, signal]) => `${name} ended with ${signal ?? `exit code ${code}`}`,
  )
  createInterface(child.stderr).on('line', onLine)
  const announced = new Promise<string>((resolve) => {
    createInterface(child.stdout).on('line', (line) => {
      const [, url] = /^listening on (\S+)$/.exec(line) ?? []
      if (url) resolve(url)
      else onLine(line)
    })
  })
  return {
    ended,
    url: () => Promise.race([announced, ended.then((how) => Promise.reject(new Error(how)))]),
    async stop() {
      child.kill('SIGTERM')
      await ended
    },
  }
}
