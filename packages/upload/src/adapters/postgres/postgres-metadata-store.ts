import { transaction } from '@testlevels/service/database'
import type { Pool } from 'pg'
import type { AuditLog } from '../../core/audit-log.ts'
import type { MetadataStore, Tables } from '../../core/metadata-store.ts'
import type { ImageRepository } from '../../core/image-repository.ts'
import { PostgresAuditLog } from './postgres-audit-log.ts'
import { throwDatabaseError, type Query, queryOn } from './postgres-query.ts'
import { PostgresImageRepository } from './postgres-image-repository.ts'

export class PostgresMetadataStore implements MetadataStore {
  readonly images: ImageRepository
  readonly audit: AuditLog
  readonly #pool: Pool

  constructor(pool: Pool) {
    this.#pool = pool
    this.images = new PostgresImageRepository(queryOn(pool))
    this.audit = new PostgresAuditLog(queryOn(pool))
  }

  transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result> {
    return transaction(this.#pool, (client) => {
      // Errors are translated after `transaction`, which needs the original error to discard a broken
      // connection.
      const query: Query = async (sql, values) => (await client.query(sql, values)).rows
      return work({ images: new PostgresImageRepository(query), audit: new PostgresAuditLog(query) })
    }).catch(throwDatabaseError)
  }
}
