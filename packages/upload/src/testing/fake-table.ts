import { type Page, pageOf, type PageRequest, type Positioned, type Position } from '../core/pagination.ts'

const newestFirst = (a: Position, b: Position): number => b.time - a.time || b.serial - a.serial

/** The rows of one fake table: each has an owner, and they are listed newest first. */
export class FakeTable<Item extends { createdAt: Date }> {
  /** Each write makes a new array, so that a rollback can restore the old one. */
  all: readonly (Positioned<Item> & { owner: string })[] = []
  #serial = 0

  insert(owner: string, item: Item): void {
    const position: Position = { time: item.createdAt.getTime(), serial: ++this.#serial }
    this.all = [...this.all, { owner, item: { ...item }, position }]
  }

  page(owner: string, { limit, after }: PageRequest): Page<Item> {
    const rows: Positioned<Item>[] = this.all
      .filter((row) => row.owner === owner && (!after || newestFirst(after, row.position) < 0))
      .sort((a, b) => newestFirst(a.position, b.position))
    return pageOf(rows, limit)
  }
}
