import { withConnection } from '../src/adapters/connect.ts'
import { type Postgres, startPostgres } from '../src/server.ts'
import { schemaOf, smallTestAt } from './schema.ts'

export function startOurs(tables: number): Promise<Postgres> {
  return startPostgres({ migrate: (url) => withConnection(url, (client) => client.query(schemaOf(tables))) })
}

/** When it resolves, the clean-up is done: none of it runs in the background. */
export async function ourTest(postgres: Postgres): Promise<void> {
  const { url, release } = await postgres.createDatabase()
  await smallTestAt(url).finally(release)
}
