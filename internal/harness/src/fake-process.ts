import { EventEmitter } from 'node:events'
import { PassThrough, Writable } from 'node:stream'

/** An output stream that keeps its text. */
class Output extends Writable {
  text = ''

  override _write(chunk: Buffer, _encoding: string, done: (error?: Error) => void): void {
    this.text += String(chunk)
    done()
  }
}

/**
 * Stands in for `process`, so that a test can call a program's `main`. `emit('SIGINT')` sends it a signal. It has
 * no conformance suite, for the real one ends with the program: each program's e2e tests run on the real one.
 */
export class FakeProcess extends EventEmitter {
  readonly argv: string[]
  readonly env: NodeJS.ProcessEnv
  readonly stdin = new PassThrough()
  readonly stdout = new Output()
  readonly stderr = new Output()
  exitCode: number | undefined

  constructor(args: string[], env: NodeJS.ProcessEnv = {}) {
    super()
    this.argv = ['node', 'cli.js', ...args]
    this.env = env
  }

  /** What a shell has seen of the program so far. */
  get outcome(): { code: number | undefined; stdout: string; stderr: string } {
    return { code: this.exitCode, stdout: this.stdout.text, stderr: this.stderr.text }
  }
}
