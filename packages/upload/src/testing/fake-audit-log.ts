import type { AuditEntry, AuditLog } from '../core/audit-log.ts'
import type { Page, PageRequest } from '../core/pagination.ts'
import { FakeTable } from './fake-table.ts'

export class FakeAuditLog implements AuditLog {
  readonly #entries = new FakeTable<AuditEntry>()

  /** Returns the function that undoes every change from now on. */
  savepoint(): () => void {
    const { all } = this.#entries
    return () => void (this.#entries.all = all)
  }

  async append(owner: string, entry: AuditEntry): Promise<void> {
    this.#entries.insert(owner, entry)
  }

  async list(owner: string, page: PageRequest): Promise<Page<AuditEntry>> {
    return this.#entries.page(owner, page)
  }
}
