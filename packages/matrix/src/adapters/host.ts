import { EventEmitter, once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { systemClock, TimeoutError, withTimeout } from '@testlevels/clock'
import type { Reply, Request } from './host-messages.ts'
import type { Scratch, Started } from './scratch.ts'

const PROGRAM: string = fileURLToPath(new URL('vitest-host.js', import.meta.url))
const TEARDOWN_MS = 15_000

/** The line to one process that holds a vitest. */
export class Host {
  readonly #process: Started
  readonly #signal: AbortSignal
  readonly #replies: Reply[] = []
  readonly #arrivals = new EventEmitter()

  constructor(scratch: Scratch, folder: string, signal: AbortSignal) {
    this.#signal = signal
    this.#process = scratch.start([process.execPath, PROGRAM], folder, { ipc: true })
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
      await withTimeout({ clock: systemClock, timeoutMs, signal: this.#signal }, async (signal) => {
        if (this.#replies.length === 0) await once(this.#arrivals, 'reply', { signal })
      })
    } catch (error) {
      if (!((error as Error).cause instanceof TimeoutError)) throw error
    }
    return this.#replies.shift()
  }

  /** Lets vitest run its teardown first. */
  async close(): Promise<void> {
    if (this.#process.child.connected && !this.#signal.aborted) {
      this.send({ type: 'close' })
      await this.next(TEARDOWN_MS)
    }
    await this.kill()
  }

  kill(): Promise<void> {
    return this.#process.end()
  }
}
