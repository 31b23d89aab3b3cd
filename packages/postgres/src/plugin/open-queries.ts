import { Socket } from 'node:net'

/** Saved at import, before a test can fake them. */
const { setImmediate, setTimeout } = globalThis
const realPause = (ms: number): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, ms))

const POLL_MS = 5
const MAX_WAIT_MS = 5000
/** A query that takes longer may never end, and the reset ends it. */
const MAX_SILENCE_MS = 500

/**
 * The queries of this process that Postgres has not answered yet. A pool sends its next query as soon as it has an
 * answer, so its queue is empty once there are none. The server cannot see that queue.
 */
export class OpenQueries {
  /** For each socket, how many bytes it had read when it last wrote. */
  readonly #readBefore = new Map<Socket, number>()
  readonly #pause: typeof realPause
  #silentMs = 0

  constructor(port: number, pause: typeof realPause = realPause) {
    this.#pause = pause
    Socket.prototype.write = new Proxy(Reflect.get(Socket.prototype, 'write'), {
      apply: (write, socket: Socket, args): boolean => {
        if (socket.remotePort === port) {
          this.#readBefore.set(socket, socket.bytesRead)
          this.#silentMs = 0
        }
        return Reflect.apply(write, socket, args)
      },
    })
  }

  /** Resolves when every query has an answer, or at a limit. */
  async answered(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve))
    for (let waitedMs = 0; this.#anyOpen() && waitedMs < MAX_WAIT_MS; waitedMs += POLL_MS) {
      if ((this.#silentMs += POLL_MS) > MAX_SILENCE_MS) return
      await this.#pause(POLL_MS)
    }
  }

  #anyOpen(): boolean {
    for (const [socket, bytesRead] of this.#readBefore) {
      if (socket.destroyed || socket.bytesRead > bytesRead) this.#readBefore.delete(socket)
    }
    return this.#readBefore.size > 0
  }
}
