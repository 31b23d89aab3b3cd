import { join } from 'node:path'
import { stopSignal } from '@testlevels/runtime'
import { isOutage, openDatabase } from '@testlevels/service/database'
import {
  type App,
  keepSecret,
  readSecret,
  serve,
  type ServerOptions,
  type StorageOptions,
} from '@testlevels/service/http'
import manifest from '../../package.json' with { type: 'json' }
import { MIGRATIONS } from '../adapters/migrations.ts'
import { PostgresUserStore } from '../adapters/postgres-user-store.ts'
import { UserService } from '../core/user-service.ts'
import { createUsersApp } from '../http/users-app.ts'

/** Builds the real parts, joins them, and serves until a signal arrives. */
export async function serveCommand(options: ServerOptions & StorageOptions): Promise<void> {
  const { host, port, databaseUrl, dataDir } = options
  // An embedded Postgres must be shut down properly, so signals are caught before it starts. With any other
  // server they are caught later, so that Ctrl-C can still end a long wait for another replica's migration.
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
