import { type Handler, nameOf } from './handlers.ts'

interface Entry {
  name: string
  reached: boolean
}

/**
 * Which handlers the interactions have reached. A function makes new handlers for every interaction, so
 * two count as the same when they have the same route and the same code.
 */
export class Reach {
  readonly #byCode = new Map<string, Entry>()
  readonly #byHandler = new WeakMap<Handler, Entry>()
  #offered = false

  get offeredOnlyEmptyLists(): boolean {
    return this.#offered && this.#byCode.size === 0
  }

  get unreached(): string[] {
    return [...this.#byCode.values()].filter(({ reached }) => !reached).map(({ name }) => name)
  }

  offer(handlers: readonly Handler[]): void {
    this.#offered = true
    const twins = new Map<string, number>()
    for (const handler of new Set(handlers)) {
      const name: string = nameOf(handler)
      const code = name + String(Reflect.get(handler, 'resolver'))
      // Within one list, look-alikes are different handlers: the first may hide the second.
      const twin: number = twins.get(code) ?? 0
      twins.set(code, twin + 1)
      const entry: Entry = this.#byCode.get(twin + code) ?? { name, reached: false }
      this.#byCode.set(twin + code, entry)
      this.#byHandler.set(handler, entry)
    }
  }

  has(handler: Handler): boolean {
    return this.#byHandler.get(handler)?.reached === true
  }

  /** Marks a handler that was offered as reached. Returns the function that takes this back. */
  mark(handler: Handler): () => void {
    const entry = this.#byHandler.get(handler) as Entry
    const before: boolean = entry.reached
    entry.reached = true
    return () => void (entry.reached = before)
  }
}
