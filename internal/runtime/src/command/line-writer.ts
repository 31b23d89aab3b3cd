import type { Writable } from 'node:stream'
import type { Clock } from '../time/clock.ts'

const BATCH_MS = 20

/**
 * Writes a program's results, and notices when they are lost. Without it, a full disk behind `> ip.txt` gives an
 * empty file and exit code 0.
 *
 * @example
 * const output = new LineWriter(process.stdout)
 * output.log('203.0.113.7')
 * await output.finish()
 */
export class LineWriter {
  /** Called when the reader falls behind and when it catches up. Pause meanwhile, or lines pile up in memory. */
  onBacklog: ((behind: boolean) => void) | undefined
  readonly #stream: Writable & { isTTY?: boolean }
  readonly #batchClock: Clock | undefined
  #batch = ''
  #cancelFlush: (() => void) | undefined
  #lastWrite: Promise<unknown> | undefined
  #failure: NodeJS.ErrnoException | null | undefined

  /** With `batchClock`, lines wait up to 20 ms and go out together, which saves a system call for each. */
  constructor(stream: Writable, { batchClock }: { batchClock?: Clock } = {}) {
    this.#stream = stream
    this.#batchClock = batchClock
    stream.on('drain', () => this.onBacklog?.(false))
    stream.on('error', (error) => (this.#failure ??= error))
  }

  /** Whether the reader has closed the pipe, as `head` does when it has seen enough. */
  get readerLeft(): boolean {
    return this.#failure?.code === 'EPIPE'
  }

  log(line: string): void {
    this.#batch += `${line}\n`
    if (this.#batchClock) this.#cancelFlush ??= this.#batchClock.after(BATCH_MS, () => this.flush())
    else this.flush()
  }

  /** Hands the lines that are waiting to the stream now. */
  flush(): void {
    const text: string = this.#batch
    this.#batch = ''
    this.#cancelFlush?.()
    this.#cancelFlush = undefined
    if (text === '') return
    this.#lastWrite = new Promise((resolve) => {
      const hasRoom: boolean = this.#stream.write(text, (error) => resolve((this.#failure ??= error)))
      if (!hasRoom) this.onBacklog?.(true)
    })
  }

  /** Resolves once every line is out. Rejects if one was lost, unless the reader or the terminal had gone. */
  async finish(): Promise<void> {
    this.flush()
    await this.#lastWrite
    if (!this.#failure || this.readerLeft || this.#stream.isTTY) return
    throw new Error(`cannot write the output: ${this.#failure.message}`, { cause: this.#failure })
  }
}
