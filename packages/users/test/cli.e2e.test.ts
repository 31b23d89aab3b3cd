import { runProgram, startProgram } from '@testlevels/harness/run-program'
import { testPool } from '@testlevels/service/database/testing'
import { testDatabase } from '@testlevels/postgres'
import { expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { openTransaction } from './open-transaction.ts'
import { CLI } from './users-service.ts'

test('prints its version', async () => {
  expect(await runProgram([CLI, '--version'])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` })
})

test('exits with 2 on wrong usage', async () => {
  expect(await runProgram([CLI, 'serve', '--prot', '80'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('Did you mean --port?'),
  })
})

test('migrates a database, and names what it applied', async () => {
  const { url } = await testDatabase({ empty: true })

  expect(await runProgram([CLI, 'migrate', '--database-url', url])).toMatchObject({
    code: 0,
    stdout: 'applied 001.do.create-users.sql\nthe database is up to date\n',
  })
})

test('refuses to serve a database that a later version has migrated', async () => {
  const { url, pool } = await testPool()
  await pool.query('INSERT INTO users_migrations (version) VALUES (999)')

  const exit = await runProgram([CLI, 'serve'], {
    env: { DATABASE_URL: url, ADMIN_TOKEN: 'admin', PORT: '0' },
  })

  expect(exit).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^users-service: .*the database is newer than this program.*\n$/),
  })
})

test('ends on Ctrl-C while it waits for the migration of another replica', async () => {
  const { url, pool } = await testPool()
  const other = await openTransaction(pool)
  await other.query('LOCK users_migrations')
  const program = startProgram([CLI, 'serve'], {
    env: { DATABASE_URL: url, ADMIN_TOKEN: 'admin', PORT: '0' },
  })
  await other.blocksSomeone()

  expect(await program.stop('SIGINT')).toMatchObject({ signal: 'SIGINT', stdout: '' })
})
