import { testPool } from '@testlevels/service/database/testing'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/postgres'
import { expect, onTestFinished, test } from 'vitest'
import { MIGRATIONS } from '../src/adapters/postgres/postgres-migrations.ts'
import { CLI, filesIn, startService, startSlowUpload } from './program/running-service.ts'

test('`serve` removes the file of an interrupted upload before it exits', async () => {
  const service = await startService({ DATABASE_URL: (await testDatabase()).url, UPLOAD_TOKEN: 'token' })
  onTestFinished(service.stop)
  const upload = await startSlowUpload(service, 'token')

  upload.destroy()
  await service.program.stop()

  expect(filesIn(service, 'incoming')).toEqual([])
})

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
