import { type Clock, systemClock } from '@testlevels/runtime'
import type { MetadataStore, Tables } from '../core/metadata-store.ts'
import { FakeAuditLog } from './fake-audit-log.ts'
import { FakeImageRepository } from './fake-image-repository.ts'

/**
 * A `MetadataStore` in memory. Transactions run one at a time and roll back, but calls outside a transaction
 * see its uncommitted writes, so test races on Postgres. Reservations age by `clock`.
 *
 * @example
 * const metadata = new FakeMetadataStore()
 * await metadata.images.reserve(image.id, 'writer')
 * await metadata.transaction(({ images }) => images.add('owner-1', image))
 */
export class FakeMetadataStore implements MetadataStore {
  readonly images: FakeImageRepository
  readonly audit = new FakeAuditLog()
  #lastTransaction: Promise<unknown> = Promise.resolve()

  constructor(clock: Pick<Clock, 'now'> = systemClock) {
    this.images = new FakeImageRepository(clock)
  }

  transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result> {
    const result: Promise<Result> = this.#lastTransaction.then(async () => {
      const undos: (() => void)[] = [this.images.savepoint(), this.audit.savepoint()]
      try {
        return await work(this)
      } catch (error) {
        for (const undo of undos) undo()
        throw error
      }
    })
    this.#lastTransaction = result.catch(() => {})
    return result
  }
}
