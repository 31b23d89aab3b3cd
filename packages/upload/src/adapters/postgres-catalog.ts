import { transaction } from '@testlevels/database'
import type { Pool } from 'pg'
import type { AuditLog } from '../core/audit-log.ts'
import type { Catalog, Tables } from '../core/catalog.ts'
import type { Records } from '../core/records.ts'
import { PostgresAuditLog } from './postgres-audit-log.ts'
import { failOnOutage, type Query, queryOn } from './postgres-query.ts'
import { PostgresRecords } from './postgres-records.ts'

export class PostgresCatalog implements Catalog {
  readonly records: Records
  readonly audit: AuditLog
  readonly #pool: Pool

  constructor(pool: Pool) {
    this.#pool = pool
    this.records = new PostgresRecords(queryOn(pool))
    this.audit = new PostgresAuditLog(queryOn(pool))
  }

  transaction<Result>(work: (tables: Tables) => Promise<Result>): Promise<Result> {
    return transaction(this.#pool, (client) => {
      // Errors are translated only outside, because `transaction` must see an outage to drop its connection.
      const query: Query = async (sql, values) => (await client.query(sql, values)).rows
      return work({ records: new PostgresRecords(query), audit: new PostgresAuditLog(query) })
    }).catch(failOnOutage)
  }
}
