import { EventEmitter, once } from 'node:events'
import { type Clock, TimeoutError, withTimeout } from '@testlevels/runtime'
import type { Reply, Request } from './messages.ts'
import type { ScratchFolder } from './scratch-folder.ts'
import type { StartedVitest, StartVitest } from './start-vitest.ts'

export interface VitestOptions {
  startVitest: StartVitest
  clock: Clock
  signal: AbortSignal
}

const TEARDOWN_MS = 15_000

/** IPC connection to a vitest child process. */
export class VitestProcess {
  readonly #process: StartedVitest
  readonly #options: VitestOptions
  readonly #replies: Reply[] = []
  readonly #arrivals = new EventEmitter()

  constructor(scratch: ScratchFolder, folder: string, options: VitestOptions) {
    this.#options = options
    this.#process = options.startVitest(scratch, folder, (reply) => {
      this.#replies.push(reply)
      this.#arrivals.emit('reply')
    })
  }

  send(request: Request): void {
    this.#process.send(request)
  }

  /** The next reply, or `undefined` if none comes in time. */
  async next(timeoutMs: number): Promise<Reply | undefined> {
    const { clock, signal: stop } = this.#options
    try {
      await withTimeout({ clock, signal: stop, timeoutMs }, async (signal) => {
        if (this.#replies.length === 0) await once(this.#arrivals, 'reply', { signal })
      })
    } catch (error) {
      if (!((error as Error).cause instanceof TimeoutError)) throw error
    }
    return this.#replies.shift()
  }

  /** Lets vitest run its teardown, and then ends the process. */
  async close(): Promise<void> {
    if (this.#process.isConnected() && !this.#options.signal.aborted) {
      this.send({ type: 'close' })
      await this.next(TEARDOWN_MS)
    }
    await this.kill()
  }

  kill(): Promise<void> {
    return this.#process.end()
  }
}
