import type { Image } from '../core/image.ts'
import type { Page, PageRequest } from '../core/page.ts'
import type { Records, Reservation } from '../core/records.ts'
import { FakeRows } from './fake-rows.ts'

interface Held {
  writer: string | undefined
  since: number
}

export class FakeRecords implements Records {
  readonly #images = new FakeRows<Image>()
  readonly #now: () => number
  #held = new Map<string, Held>()

  constructor(now: () => number) {
    this.#now = now
  }

  /** Returns the function that undoes every change from now on. */
  savepoint(): () => void {
    const [images, held] = [this.#images.all, new Map(this.#held)]
    return () => {
      this.#images.all = images
      this.#held = held
    }
  }

  async reserve(id: string, writer: string): Promise<void> {
    this.#held.set(id, { writer, since: this.#now() })
  }

  async add(owner: string, image: Image): Promise<boolean> {
    if (this.#held.get(image.id)?.writer === undefined) return false
    this.#held.delete(image.id)
    this.#images.insert(owner, image)
    return true
  }

  async find(owner: string, id: string): Promise<Image | undefined> {
    return this.#images.all.find((row) => row.owner === owner && row.item.id === id)?.item
  }

  async list(owner: string, page: PageRequest): Promise<Page<Image>> {
    return this.#images.page(owner, page)
  }

  async remove(owner: string, id: string): Promise<Image | undefined> {
    const image: Image | undefined = await this.find(owner, id)
    if (!image) return undefined
    this.#images.all = this.#images.all.filter(({ item }) => item !== image)
    this.#held.set(id, { writer: undefined, since: this.#now() })
    return image
  }

  async abandon(id: string): Promise<boolean> {
    const held: Held | undefined = this.#held.get(id)
    if (held) this.#held.set(id, { ...held, writer: undefined })
    return held !== undefined
  }

  async release(id: string): Promise<void> {
    this.#held.delete(id)
  }

  async reservations(limit: number, afterId = ''): Promise<Reservation[]> {
    return [...this.#held]
      .map(([id, { writer, since }]) => ({ id, writer, ageMs: this.#now() - since }))
      .filter(({ id }) => id > afterId)
      .sort((a, b) => (a.id < b.id ? -1 : 1))
      .slice(0, limit)
  }
}
