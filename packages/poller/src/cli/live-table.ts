import type { Clock } from '@testlevels/clock'
import type { Check } from '../core/check.ts'
import { RECENT_CHECKS, type TableState, tableLines } from './table.ts'
import type { Terminal } from './terminal.ts'

const FRAME_MS = 200

type Snapshot = () => Omit<TableState, 'recent'>

/** Keeps the table on the screen current. It draws only after a change, and a few times a second at most. */
export class LiveTable {
  readonly #terminal: Terminal
  readonly #clock: Clock
  readonly #recent = new Map<string, boolean[]>()
  #snapshot: Snapshot | undefined
  #releaseScreen: (() => void) | undefined
  #cancelFrame: (() => void) | undefined

  constructor(terminal: Terminal, clock: Clock) {
    this.#terminal = terminal
    this.#clock = clock
  }

  open(snapshot: Snapshot): void {
    this.#snapshot = snapshot
    this.#releaseScreen = this.#terminal.takeScreen(() => this.draw())
    this.draw()
  }

  add({ url, ok }: Check): void {
    this.#recent.set(url, [...(this.#recent.get(url) ?? []), ok].slice(-RECENT_CHECKS))
    this.#cancelFrame ??= this.#clock.after(FRAME_MS, () => this.draw())
  }

  draw(): void {
    this.#cancelFrame?.()
    this.#cancelFrame = undefined
    if (!this.#snapshot) return
    this.#terminal.show(tableLines({ ...this.#snapshot(), recent: this.#recent }, this.#terminal.size()))
  }

  close(): void {
    this.#cancelFrame?.()
    this.#snapshot = undefined
    this.#releaseScreen?.()
  }
}
