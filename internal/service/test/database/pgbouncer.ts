import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { chmod, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import pg from 'pg'
import { beforeEach } from 'vitest'

// Debian installs it outside an ordinary user's PATH.
const PGBOUNCER: string = existsSync('/usr/sbin/pgbouncer') ? '/usr/sbin/pgbouncer' : 'pgbouncer'

/** As with Redis and S3, TEST_SERVICES turns the skip into a failure. */
export function skipWithoutPgBouncer(): void {
  const reason = 'no PgBouncer to test against. Install pgbouncer.'
  const isInstalled = spawnSync(PGBOUNCER, ['--version']).status === 0
  beforeEach(({ skip }) => {
    if (!isInstalled && process.env.TEST_SERVICES)
      throw new Error(`TEST_SERVICES is set, but there is ${reason}`)
    skip(!isInstalled, reason)
  })
}

/**
 * Runs PgBouncer in transaction mode for the length of the test, and returns its URL. All of its clients share
 * one connection to the database.
 */
export async function startPgBouncer(databaseUrl: string): Promise<string> {
  const { host, port, database, user, password } = new pg.Client(databaseUrl)
  const folder: string = await scratchFolder()
  const settings: string[] = [
    '[databases]',
    `app = host=${host} port=${port} dbname=${database} user=${user} ${password ? `password='${password}'` : ''}`,
    '[pgbouncer]',
    `unix_socket_dir = ${folder}`,
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 1',
    // PgBouncer refuses to run as root.
    process.getuid?.() === 0 ? 'user = nobody' : '',
  ]
  await writeFile(join(folder, 'pgbouncer.ini'), settings.join('\n'), { mode: 0o600 })
  if (process.getuid?.() === 0) await chmod(folder, 0o733)
  await startProgram(['pgbouncer.ini'], { command: PGBOUNCER, cwd: folder }).waitFor(/process up/, 'stderr')
  return `postgres://app@localhost:6432/app?host=${folder}`
}
