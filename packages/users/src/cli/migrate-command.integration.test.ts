import { existsSync } from 'node:fs'
import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { seedDataDir } from '@testlevels/service/database/testing'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/postgres'
import { expect, test } from 'vitest'
import { runCommand } from '../../test/run-command.ts'

test('names what it applied to the given database, and applies nothing the second time', async () => {
  const env = { DATABASE_URL: (await testDatabase({ empty: true })).url, DATA_DIR: await scratchFolder() }

  const [first, second] = [await runCommand(['migrate'], env), await runCommand(['migrate'], env)]

  expect(first.stdout).toBe('applied 001.do.create-users.sql\nthe database is up to date\n')
  expect(second.stdout).toBe('the database is up to date\n')
  expect(await readdir(env.DATA_DIR)).toEqual([])
})

test('migrates the embedded database in DATA_DIR, and stops it again', async () => {
  const DATA_DIR = await scratchFolder()
  await seedDataDir(DATA_DIR)

  const { stdout } = await runCommand(['migrate'], { DATA_DIR })

  expect(stdout).toContain('applied 001.do.create-users.sql')
  expect(existsSync(join(DATA_DIR, 'postgres.log'))).toBe(true)
  expect(existsSync(join(DATA_DIR, 'postgres/postmaster.pid'))).toBe(false)
})
