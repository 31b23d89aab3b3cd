import type pg from 'pg'
import { withConnection } from '../server/connect.ts'
import { migrationFailed } from './migration-error.ts'
import { fitsInTransaction, splitSql, type Statement } from './split-sql.ts'

export interface SqlFile {
  name: string
  sql: string
}

/** Runs each file in a transaction if its statements allow that, and otherwise statement by statement. */
export async function runSqlFiles(files: SqlFile[], url: string, signal: AbortSignal): Promise<void> {
  for (const file of files) {
    signal.throwIfAborted()
    // A connection for each, so that a file gets what an earlier one set for the database, and no other setting.
    await withConnection(url, (client) => runFile(client, file))
  }
}

async function runFile(client: pg.Client, file: SqlFile): Promise<void> {
  const statements: Statement[] = splitSql(file.sql)
  if (statements.every(fitsInTransaction)) await client.query('begin')
  // Also commits for a file that has begun a transaction and not ended it.
  for (const statement of [...statements, { text: 'commit', offset: file.sql.trimEnd().length }]) {
    await client.query(statement.text).catch((error: pg.DatabaseError) => {
      const before: string = file.sql.slice(0, statement.offset + Number(error.position ?? 0))
      const reason: string = [error.message, error.detail, error.hint].filter(Boolean).join('\n')
      throw migrationFailed(`Migration ${file.name}:${before.split('\n').length}`, reason, error)
    })
  }
}
