import { withConnection } from '../src/adapters/connect.ts'
import { Databases } from '../src/adapters/databases.ts'
import { readMigrations } from '../src/adapters/migrations/read-migrations.ts'
import type { Side } from './peers.ts'
import { schemaOf, smallTestAt } from './schema.ts'

/** What the plugin and `startPostgres` both run on. Only it can tell when the last clean-up has ended. */
export async function ours(tables: number): Promise<Side> {
  const migrate = (url: string): Promise<unknown> =>
    withConnection(url, (client) => client.query(schemaOf(tables)))
  const databases: Databases = await Databases.start(readMigrations({ migrate }, import.meta.dirname))
  async function test(): Promise<void> {
    const { url, release } = await databases.lease()
    await smallTestAt(url).finally(release)
  }
  return { test, settled: () => databases.settled(), stop: () => databases.stop() }
}
