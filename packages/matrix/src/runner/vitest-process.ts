import { EventEmitter, once } from 'node:events'
import { type Clock, TimeoutError, withTimeout } from '@testlevels/runtime'
import type { Reply, Request } from './messages.ts'
import { programPath, type ScratchFolder, type StartedProgram } from './scratch-folder.ts'

export interface WaitOptions {
  clock: Clock
  signal: AbortSignal
}

const TEARDOWN_MS = 15_000

/** IPC connection to a vitest child process. */
export class VitestProcess {
  readonly #process: StartedProgram
  readonly #waitOptions: WaitOptions
  readonly #replies: Reply[] = []
  readonly #arrivals = new EventEmitter()

  constructor(scratch: ScratchFolder, folder: string, waitOptions: WaitOptions) {
    this.#waitOptions = waitOptions
    this.#process = scratch.start([process.execPath, programPath('vitest-child')], folder, { ipc: true })
    const receive = (reply: Reply): void => {
      this.#replies.push(reply)
      this.#arrivals.emit('reply')
    }
    this.#process.child
      .on('message', receive)
      .on('error', ({ message }) => receive({ type: 'failed', message }))
      .on('exit', () => receive({ type: 'failed', message: `vitest ended early: ${this.#process.output()}` }))
  }

  send(request: Request): void {
    this.#process.child.send(request)
  }

  /** The next reply, or `undefined` if none comes in time. */
  async next(timeoutMs: number): Promise<Reply | undefined> {
    try {
      await withTimeout({ ...this.#waitOptions, timeoutMs }, async (signal) => {
        if (this.#replies.length === 0) await once(this.#arrivals, 'reply', { signal })
      })
    } catch (error) {
      if (!((error as Error).cause instanceof TimeoutError)) throw error
    }
    return this.#replies.shift()
  }

  /** Lets vitest run its teardown, and then ends the process. */
  async close(): Promise<void> {
    if (this.#process.child.connected && !this.#waitOptions.signal.aborted) {
      this.send({ type: 'close' })
      await this.next(TEARDOWN_MS)
    }
    await this.kill()
  }

  kill(): Promise<void> {
    return this.#process.end()
  }
}
