import { openDatabase } from '@testlevels/service/database'
import type { StorageOptions } from '@testlevels/service/http'
import { MIGRATIONS } from '../adapters/migrations.ts'

export async function migrateCommand({ databaseUrl, dataDir }: StorageOptions): Promise<void> {
  const { applied, close } = await openDatabase({ url: databaseUrl, dataDir, migrations: MIGRATIONS })
  await close()
  for (const name of applied) console.log(`applied ${name}`)
  console.log('the database is up to date')
}
