import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/postgres'
import { seedDataDir } from '@testlevels/service/database/testing'
import { expect, test } from 'vitest'
import { CLI } from './start-service.ts'

const migrate = (...flags: string[]) => runProgram([CLI, 'migrate', ...flags])

test('names what it applied to the given database, and leaves the data folder alone', async () => {
  const { url } = await testDatabase({ empty: true })
  const dataDir = await scratchFolder()

  expect(await migrate('--database-url', url, '--data-dir', dataDir)).toMatchObject({
    code: 0,
    stdout: 'applied 001.do.create-users.sql\nthe database is up to date\n',
  })
  expect(await readdir(dataDir)).toEqual([])
})

test('migrates the embedded database in the data folder, and stops it again', async () => {
  const dataDir = await scratchFolder()
  await seedDataDir(dataDir)

  expect(await migrate('--data-dir', dataDir)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('applied 001.do.create-users.sql'),
  })
  expect(existsSync(join(dataDir, 'postgres.log'))).toBe(true)
  expect(existsSync(join(dataDir, 'postgres/postmaster.pid'))).toBe(false)
})
