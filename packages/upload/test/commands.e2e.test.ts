import { testPool } from '@testlevels/service/database/testing'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { MIGRATIONS } from '../src/adapters/postgres/postgres-migrations.ts'
import { CLI } from './program/running-service.ts'

test('`serve` ends on Ctrl-C while it waits for the migration of another replica', async () => {
  const { url, pool } = await testPool()
  const otherReplica = await pool.connect()
  onTestFinished(() => otherReplica.release(true))
  await otherReplica.query(`BEGIN; LOCK ${MIGRATIONS.table}`)
  const env = { DATABASE_URL: url, DATA_DIR: await scratchFolder(), UPLOAD_TOKEN: 'token', PORT: '0' }
  const program = startProgram([CLI, 'serve'], { env })
  const blocked = 'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))'
  await expect.poll(() => otherReplica.query(blocked)).toMatchObject({ rowCount: 1 })

  const exit = await program.stop('SIGINT')

  expect(exit).toMatchObject({ signal: 'SIGINT', stdout: '' })
})
