import { randomBytes } from 'node:crypto'
import { readdir, readFile, writeFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { inspect } from 'node:util'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { seedDataDir, serverProcesses } from '@testlevels/embedded-postgres/testing'
import { migrations } from '../../test/fixtures/notes.ts'
import { openDatabase } from '../index.ts'
import { testPool } from '../testing.ts'

test('migrates the database at a given URL, and leaves the data folder alone', async () => {
  const [{ url, pool }, dataDir] = [await testPool({ empty: true }), await scratchFolder()]

  const database = await openDatabase({ url: ` ${url}\r\n`, dataDir, migrations })
  await database.close()

  expect(database.applied).toEqual(['001.do.create-notes.sql'])
  expect((await pool.query('table notes')).rows).toEqual([])
  expect(await readdir(dataDir)).toEqual([])
})

test('names the server and the cause of a failure, but not the password', async () => {
  const url = `postgres://ada:hunter2@127.0.0.1:${CLOSED_PORT}/app`

  const error = await openDatabase({ url, dataDir: await scratchFolder(), migrations }).catch(
    (error) => error,
  )

  expect(error.message).toMatch(
    `Postgres at postgres://ada@127.0.0.1:${CLOSED_PORT}/app: connect ECONNREFUSED`,
  )
  expect(inspect(error, { depth: null })).not.toContain('hunter2')
})

test('stops the embedded server when the migrations fail', async () => {
  const dataDir = await scratchFolder()
  await seedDataDir(dataDir)

  const opening = openDatabase({ dataDir, migrations: { ...migrations, folder: dataDir } })

  await expect(opening).rejects.toThrow('there are no migrations')
  expect(serverProcesses(dataDir)).toEqual([])
})

test('gets its data back when embedded Postgres is killed, even if the port has been taken meanwhile', async () => {
  const dataDir = await scratchFolder()
  await seedDataDir(dataDir)
  const { pool, close } = await openDatabase({ dataDir, migrations })
  onTestFinished(close)
  await pool.query("insert into notes values ('milk')")

  await writeFile(join(dataDir, 'postgres.url'), `postgres://127.0.0.1:${await listen(createServer())}`)
  process.kill(Number.parseInt(await readFile(join(dataDir, 'postgres/postmaster.pid'), 'utf8')), 'SIGKILL')
  await expect.poll(() => pool.totalCount).toBe(0)

  await expect.poll(async () => (await pool.query('table notes')).rows).toEqual([{ body: 'milk' }])
})

test('refuses a database that cannot hold every name', async () => {
  const { pool, url } = await testPool()
  const name = `latin1_${randomBytes(8).toString('hex')}`
  await pool.query(
    `create database ${name} template template0 encoding 'LATIN1' locale 'C' locale_provider libc`,
  )
  onTestFinished(async () => {
    await pool.query(`drop database ${name} with (force)`)
  })

  const opening = openDatabase({
    url: Object.assign(new URL(url), { pathname: name }).href,
    dataDir: '',
    migrations,
  })

  await expect(opening).rejects.toThrow('the database must have the encoding UTF8, not LATIN1')
})

test('warns of a schema in the URL that it ignores', async () => {
  const url = Object.assign(new URL((await testPool()).url), { search: 'schema=mine' }).href
  const warnings: string[] = []

  const { close } = await openDatabase({ url, dataDir: '', migrations, warn: (line) => warnings.push(line) })
  await close()

  expect(warnings).toEqual([expect.stringContaining('options=-csearch_path%3Dmine')])
})
