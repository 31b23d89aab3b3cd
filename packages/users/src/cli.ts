#!/usr/bin/env node
import { join } from 'node:path'
import { stopSignal } from '@testlevels/cli'
import {
  addServerOptions,
  addStorageOptions,
  type App,
  createProgram,
  keepSecret,
  readSecret,
  runCommandLine,
  serve,
  type ServerOptions,
  type StorageOptions,
} from '@testlevels/http'
import { isOutage, openDatabase } from '@testlevels/database'
import type { Command } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import { PostgresUserStore } from './adapters/postgres-user-store.ts'
import { UserService } from './core/user-service.ts'
import { createUsersApp } from './http/users-app.ts'
import { MIGRATIONS } from './migrations.ts'

const DATA_DIR = '.data/users'
const PORT = 3001

async function serveUsers({
  host,
  port,
  databaseUrl,
  dataDir,
}: ServerOptions & StorageOptions): Promise<void> {
  // An embedded server is stopped in order even while it starts. With any other, Ctrl-C must still end a
  // long wait for another replica's migration.
  const earlyStop: AbortSignal | undefined = databaseUrl ? undefined : stopSignal()
  const configuredToken: string | undefined = readSecret('ADMIN_TOKEN', process.env.ADMIN_TOKEN)
  const { pool, close } = await openDatabase({ url: databaseUrl, dataDir, migrations: MIGRATIONS })
  try {
    const app: App = await createUsersApp({
      users: new UserService(new PostgresUserStore(pool)),
      adminToken: configuredToken ?? (await keepSecret('ADMIN_TOKEN', join(dataDir, 'admin-token'))),
      version: manifest.version,
      ready: () => pool.query('SELECT FROM users LIMIT 0'),
      isOutage,
    })
    await serve(app, { host, port, stop: earlyStop ?? stopSignal() })
  } finally {
    await close()
  }
}

async function migrateUsers({ databaseUrl, dataDir }: StorageOptions): Promise<void> {
  const { applied, close } = await openDatabase({ url: databaseUrl, dataDir, migrations: MIGRATIONS })
  await close()
  for (const name of applied) console.log(`applied ${name}`)
  console.log('the database is up to date')
}

const program: Command = createProgram({
  name: 'users-service',
  description: manifest.description,
  version: manifest.version,
  examples: [
    'users-service serve',
    'users-service serve --port 8080 --data-dir /var/lib/users',
    'DATABASE_URL=postgres://app@localhost/app users-service migrate',
  ],
})

addStorageOptions(addServerOptions(program.command('serve'), PORT), DATA_DIR)
  .description('migrate the database, then serve the API until Ctrl-C or SIGTERM')
  .addHelpText(
    'after',
    '\nADMIN_TOKEN is the token for /users. Unset, one is generated and kept in DATA_DIR/admin-token.',
  )
  .action(serveUsers)

addStorageOptions(program.command('migrate'), DATA_DIR)
  .description('create or upgrade the tables, then exit')
  .action(migrateUsers)

await runCommandLine(program)
