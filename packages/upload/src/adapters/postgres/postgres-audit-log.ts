import type { AuditEntry, AuditLog } from '../../core/audit-log.ts'
import type { Page, PageRequest } from '../../core/pagination.ts'
import { CREATED_AT, type Query, selectPage } from './postgres-query.ts'

const COLUMNS = `action, image_id AS "imageId", name, ${CREATED_AT}`

export class PostgresAuditLog implements AuditLog {
  readonly #query: Query

  constructor(query: Query) {
    this.#query = query
  }

  async append(owner: string, { action, imageId, name, createdAt }: AuditEntry): Promise<void> {
    await this.#query(
      'INSERT INTO upload_audit (owner, action, image_id, name, created_at) VALUES ($1, $2, $3, $4, $5)',
      [owner, action, imageId, name, createdAt],
    )
  }

  list(owner: string, page: PageRequest): Promise<Page<AuditEntry>> {
    return selectPage(this.#query, { table: 'upload_audit', columns: COLUMNS }, owner, page)
  }
}
