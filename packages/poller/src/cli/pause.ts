import type { Watch } from '../index.ts'

/** A watch has two reasons to pause, and the end of one must not cancel the other. */
export class Pause {
  readonly #watch: Pick<Watch, 'suspend' | 'resume'>
  #byUser = false
  #bySlowReader = false

  constructor(watch: Pick<Watch, 'suspend' | 'resume'>) {
    this.#watch = watch
  }

  get byUser(): boolean {
    return this.#byUser
  }

  toggle(): void {
    this.#byUser = !this.#byUser
    this.#apply()
  }

  readerIsBehind(behind: boolean): void {
    this.#bySlowReader = behind
    this.#apply()
  }

  #apply(): void {
    if (this.#byUser || this.#bySlowReader) this.#watch.suspend()
    else this.#watch.resume()
  }
}
