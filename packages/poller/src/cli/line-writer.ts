import type { Writable } from 'node:stream'
import type { Clock } from '@testlevels/clock'

const BATCH_MS = 20

/** Writes lines in batches, because a system call for each line would cost a good part of a check. */
export class LineWriter {
  /** Told when the reader falls behind and when it has caught up, so that lines need not pile up in memory. */
  onBacklog: ((behind: boolean) => void) | undefined
  readonly #stream: Writable
  readonly #clock: Clock
  #batch = ''
  #cancelFlush: (() => void) | undefined

  constructor(stream: Writable, clock: Clock) {
    this.#stream = stream
    this.#clock = clock
    stream.on('drain', () => this.onBacklog?.(false))
  }

  log(line: string): void {
    if (this.#batch === '') this.#cancelFlush = this.#clock.after(BATCH_MS, () => this.flush())
    this.#batch += `${line}\n`
  }

  flush(): void {
    this.#cancelFlush?.()
    if (!this.#stream.write(this.#batch)) this.onBacklog?.(true)
    this.#batch = ''
  }
}
