import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process'
import { EventEmitter, once } from 'node:events'

export interface ProgramOptions {
  /** Added to a bare environment: nothing of the developer's own, such as DATABASE_URL, gets through. */
  env?: NodeJS.ProcessEnv
  cwd?: string
  /** The executable. By default the Node.js that runs the tests. */
  command?: string
}

export interface Exit {
  code: number | null
  signal: NodeJS.Signals | null
  stdout: string
  stderr: string
}

/** A child process whose output is kept and can be waited for. Tests get one from `startProgram`. */
export class Program {
  readonly child: ChildProcessWithoutNullStreams
  /** Resolves once the process has ended and all of its output has been read. */
  readonly exited: Promise<Exit>
  stdout = ''
  stderr = ''
  #ended = false
  readonly #changes = new EventEmitter()

  constructor(args: string[], { env, cwd, command = process.execPath }: ProgramOptions = {}) {
    const { PATH, HOME, TMPDIR, NODE_COMPILE_CACHE } = process.env
    this.child = spawn(command, args, { cwd, env: { PATH, HOME, TMPDIR, NODE_COMPILE_CACHE, ...env } })
    for (const name of ['stdout', 'stderr'] as const) {
      this.child[name].setEncoding('utf8').on('data', (text: string) => {
        this[name] += text
        this.#changes.emit('change')
      })
    }
    this.exited = once(this.child, 'close')
      .then(([code, signal]) => ({ code, signal, stdout: this.stdout, stderr: this.stderr }))
      .finally(() => {
        this.#ended = true
        this.#changes.emit('change')
      })
  }

  /** Resolves with the match once the output has one. Rejects, with the output, if the program ends first. */
  async waitFor(pattern: RegExp, stream: 'stdout' | 'stderr' = 'stdout'): Promise<RegExpExecArray> {
    for (;;) {
      const match: RegExpExecArray | null = pattern.exec(this[stream])
      if (match) return match
      if (this.#ended) {
        throw new Error(`The program ended before it printed ${pattern}.\n${this.stdout}\n${this.stderr}`)
      }
      await once(this.#changes, 'change')
    }
  }

  /** Sends the signal and waits for the end. A program that ignores it for 30 s is killed. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<Exit> {
    this.child.kill(signal)
    const lastResort: NodeJS.Timeout = setTimeout(() => this.child.kill('SIGKILL'), 30_000)
    return this.exited.finally(() => clearTimeout(lastResort))
  }
}
