import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { ensureCluster } from '../src/embedded-postgres/initdb.ts'
import { query, seededFolder, startServer } from './servers.ts'

const modeOf = (path: string) => statSync(path).mode & 0o777
const passwordIn = (dataDir: string) => readFileSync(join(dataDir, 'postgres/password'), 'utf8')

// One test, because initdb takes a second.
test('makes a private UTF-8 cluster with a password of its own, at a long path with quotes in it', async () => {
  const dataDir = join(await scratchFolder(), `data/Ada's "photos" $HOME ${'é'.repeat(60)}`)

  const { url } = await startServer(dataDir)

  expect(await query(url, "select lower('É'), length('🐘')")).toEqual([{ lower: 'é', length: 1 }])
  expect(
    await query(
      url,
      "select datlocprovider, datlocale, datcollate from pg_database where datname = 'postgres'",
    ),
  ).toEqual([{ datlocprovider: 'b', datlocale: 'C.UTF-8', datcollate: 'C' }])
  expect(await query(url, 'select distinct auth_method from pg_hba_file_rules')).toEqual([
    { auth_method: 'scram-sha-256' },
  ])
  expect(await query(url, 'show timezone')).toEqual([{ TimeZone: 'UTC' }])
  expect(passwordIn(dataDir)).toMatch(/^[0-9a-f]{48}$/)
  expect(passwordIn(dataDir)).not.toBe(passwordIn(await seededFolder()))
  expect(Object.fromEntries(readdirSync(dataDir).map((name) => [name, modeOf(join(dataDir, name))]))).toEqual(
    {
      postgres: 0o700,
      'postgres.lock': 0o700,
      'postgres.log': 0o600,
      'postgres.url': 0o600,
    },
  )
  expect([modeOf(dataDir), modeOf(join(dataDir, 'postgres/password'))]).toEqual([0o700, 0o600])
})

test('seeds later folders with copies of one cluster, so that they run no initdb', async () => {
  await seededFolder()

  const [second, third] = [await seededFolder(), await seededFolder()]

  expect(passwordIn(third)).toBe(passwordIn(second))
})

test('gives the reason when initdb fails, and leaves nothing behind', async () => {
  const dataDir = await scratchFolder()

  const making = ensureCluster(join(dataDir, 'postgres'), ['--auth=nonsense'])

  await expect(making).rejects.toThrow(
    /^initdb failed: initdb: error: invalid authentication method "nonsense" for "local" connections$/,
  )
  expect(readdirSync(dataDir)).toEqual([])
})

test('is Postgres 18, and writes each commit through to the disk', async () => {
  const { url } = await startServer(await seededFolder())

  const rows = await query(
    url,
    `select current_setting('server_version_num')::int / 10000 as version, array(
       select setting from pg_settings where name in ('fsync', 'synchronous_commit', 'full_page_writes')) as durable`,
  )

  expect(rows).toEqual([{ version: 18, durable: ['on', 'on', 'on'] }])
})
