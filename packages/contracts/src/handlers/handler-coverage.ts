import { type Handler, nameOf } from './handlers.ts'

interface Entry {
  name: string
  reached: boolean
}

/**
 * Which handlers the interactions have reached. A function makes new handlers for every interaction, so
 * two count as the same when they have the same route and the same code.
 */
export class HandlerCoverage {
  readonly #byCode = new Map<string, Entry>()
  readonly #byHandler = new WeakMap<Handler, Entry>()
  #sawAList = false

  get sawOnlyEmptyLists(): boolean {
    return this.#sawAList && this.#byCode.size === 0
  }

  get unreached(): string[] {
    return [...this.#byCode.values()].filter(({ reached }) => !reached).map(({ name }) => name)
  }

  add(handlers: readonly Handler[]): void {
    this.#sawAList = true
    const copies = new Map<string, number>()
    for (const handler of new Set(handlers)) {
      const name: string = nameOf(handler)
      const code = name + String(Reflect.get(handler, 'resolver'))
      // Within one list, two handlers with the same code are still two: the first may hide the second.
      const copy: number = copies.get(code) ?? 0
      copies.set(code, copy + 1)
      const entry: Entry = this.#byCode.get(copy + code) ?? { name, reached: false }
      this.#byCode.set(copy + code, entry)
      this.#byHandler.set(handler, entry)
    }
  }

  isReached(handler: Handler): boolean {
    return this.#byHandler.get(handler)?.reached === true
  }

  /** Marks a handler as reached. It must have been added. Returns a function that undoes this. */
  markReached(handler: Handler): () => void {
    const entry = this.#byHandler.get(handler) as Entry
    const before: boolean = entry.reached
    entry.reached = true
    return () => void (entry.reached = before)
  }
}
