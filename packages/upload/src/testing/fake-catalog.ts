import type { Catalog, Tables } from '../core/catalog.ts'
import { FakeAuditLog } from './fake-audit-log.ts'
import { FakeRecords } from './fake-records.ts'

/**
 * Records and an audit log in memory. Transactions take turns and roll back, but are not isolated from calls
 * made outside them: test races on Postgres. `now` gives the milliseconds by which reservations age.
 *
 * @example
 * const catalog = new FakeCatalog()
 * await catalog.records.reserve(image.id, 'writer')
 * await catalog.transaction(({ records }) => records.add('owner-1', image))
 */
export class FakeCatalog implements Catalog {
  readonly records: FakeRecords
  readonly audit = new FakeAuditLog()
  #lastTurn: Promise<unknown> = Promise.resolve()

  constructor(now: () => number = Date.now) {
    this.records = new FakeRecords(now)
  }

  transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result> {
    const turn: Promise<Result> = this.#lastTurn.then(async () => {
      const undos: (() => void)[] = [this.records.savepoint(), this.audit.savepoint()]
      try {
        return await work(this)
      } catch (error) {
        for (const undo of undos) undo()
        throw error
      }
    })
    this.#lastTurn = turn.catch(() => {})
    return turn
  }
}
