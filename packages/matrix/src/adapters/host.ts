import { EventEmitter, once } from 'node:events'
import { type Clock, TimeoutError, withTimeout } from '@testlevels/runtime'
import type { Reply, Request } from './host-messages.ts'
import { type Launcher, programNamed, type Started } from './scratch.ts'

export interface Waiting {
  clock: Clock
  signal: AbortSignal
}

const TEARDOWN_MS = 15_000

/** The line to one process that holds a vitest. */
export class Host {
  readonly #process: Started
  readonly #waiting: Waiting
  readonly #replies: Reply[] = []
  readonly #arrivals = new EventEmitter()

  constructor(scratch: Launcher, folder: string, waiting: Waiting) {
    this.#waiting = waiting
    this.#process = scratch.start([process.execPath, programNamed('vitest-host')], folder, { ipc: true })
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
      await withTimeout({ ...this.#waiting, timeoutMs }, async (signal) => {
        if (this.#replies.length === 0) await once(this.#arrivals, 'reply', { signal })
      })
    } catch (error) {
      if (!((error as Error).cause instanceof TimeoutError)) throw error
    }
    return this.#replies.shift()
  }

  /** Lets vitest run its teardown first. */
  async close(): Promise<void> {
    if (this.#process.child.connected && !this.#waiting.signal.aborted) {
      this.send({ type: 'close' })
      await this.next(TEARDOWN_MS)
    }
    await this.kill()
  }

  kill(): Promise<void> {
    return this.#process.end()
  }
}
