import type { Clock } from '@testlevels/runtime'
import type { Check } from '../core/job/check.ts'
import { RECENT_CHECKS, type TableState, tableLines } from './table.ts'
import type { Terminal } from './terminal.ts'

const FRAME_MS = 200

export type Snapshot = () => Pick<TableState, 'summaries' | 'suspended'>

/** Keeps the table on the screen current. It draws only after a change, and a few times a second at most. */
export class LiveTable {
  readonly #terminal: Terminal
  readonly #clock: Clock
  readonly #snapshot: Snapshot
  readonly #recent = new Map<string, boolean[]>()
  #cancelFrame: (() => void) | undefined

  constructor(terminal: Terminal, clock: Clock, snapshot: Snapshot) {
    this.#terminal = terminal
    this.#clock = clock
    this.#snapshot = snapshot
  }

  add({ url, ok }: Check): void {
    this.#recent.set(url, [...(this.#recent.get(url) ?? []), ok].slice(-RECENT_CHECKS))
    this.#cancelFrame ??= this.#clock.after(FRAME_MS, () => this.draw())
  }

  draw(): void {
    this.#cancelFrame?.()
    this.#cancelFrame = undefined
    const { hasScreen, hasKeyboard } = this.#terminal
    if (!hasScreen) return
    const state: TableState = { ...this.#snapshot(), recent: this.#recent, hasKeyboard }
    this.#terminal.show(tableLines(state, this.#terminal.size()))
  }

  close(): void {
    this.#cancelFrame?.()
  }
}
