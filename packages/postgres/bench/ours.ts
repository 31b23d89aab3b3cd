import { readMigrations } from '../src/migrations/read-migrations.ts'
import { MigratedServer } from '../src/pool/migrated-server.ts'
import { withConnection } from '../src/server/connect.ts'
import type { Side } from './peers.ts'
import { schemaOf, smallTestAt } from './schema.ts'

/** What the plugin and `startPostgres` both run on. Only it can tell when the last clean-up has ended. */
export async function ours(tables: number): Promise<Side> {
  const migrate = (url: string): Promise<unknown> =>
    withConnection(url, (client) => client.query(schemaOf(tables)))
  const migrated: MigratedServer = await MigratedServer.start(
    readMigrations({ migrate }, import.meta.dirname),
  )
  async function test(): Promise<void> {
    const { url, release } = await migrated.lease()
    await smallTestAt(url).finally(release)
  }
  return { test, settled: () => migrated.settled(), stop: () => migrated.stop() }
}
