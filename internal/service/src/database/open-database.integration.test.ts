import { randomBytes } from 'node:crypto'
import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { inspect } from 'node:util'
import { CLOSED_PORT, listen } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { seedDataDir, serverProcesses } from '@testlevels/servers/embedded-postgres/testing'
import { fileDatabase } from '../../test/database/file-database.ts'
import { migrations } from '../../test/database/fixtures/notes.ts'
import { openDatabase } from './index.ts'

const { url, pool } = await fileDatabase()

test('migrates the database at a given URL, and leaves the data folder alone', async () => {
  const dataDir = await scratchFolder()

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
  expect(error.cause).toMatchObject({ code: 'ECONNREFUSED' })
  expect(inspect(error, { depth: null })).not.toContain('hunter2')
})

describe('with the embedded server', () => {
  let dataDir: string
  beforeAll(async () => {
    dataDir = await mkdtemp(join(tmpdir(), 'testlevels-'))
    await seedDataDir(dataDir)
    return () => rm(dataDir, { recursive: true })
  })

  test('stops the server when the migrations fail', async () => {
    const opening = openDatabase({ dataDir, migrations: { ...migrations, folder: dataDir } })

    await expect(opening).rejects.toThrow(`Cannot use the database in ${dataDir}: there are no migrations`)
    expect(serverProcesses(dataDir)).toEqual([])
  })

  test('gets its data back when someone stops the server and its port is taken, and stops the new server last', async () => {
    const { pool, close } = await openDatabase({ dataDir, migrations })
    onTestFinished(close)
    await pool.query("insert into notes values ('milk')")

    await writeFile(join(dataDir, 'postgres.url'), `postgres://127.0.0.1:${await listen(createServer())}`)
    process.kill(Number.parseInt(await readFile(join(dataDir, 'postgres/postmaster.pid'), 'utf8')), 'SIGINT')
    await expect.poll(() => pool.totalCount).toBe(0)

    await expect.poll(async () => (await pool.query('table notes')).rows).toEqual([{ body: 'milk' }])
    const [lastQuery] = await Promise.all([
      pool.query('select pg_sleep(0.05)'),
      nextTurn().then(close),
      nextTurn().then(close),
    ])
    expect(lastQuery.rowCount).toBe(1)
    expect(serverProcesses(dataDir)).toEqual([])
  })
})

async function databaseIn(encoding: string) {
  const name = `encoded_${randomBytes(8).toString('hex')}`
  await pool.query(
    `create database ${name} template template0 encoding '${encoding}' locale 'C' locale_provider libc`,
  )
  onTestFinished(async () => {
    await pool.query(`drop database ${name} with (force)`)
  })
  return Object.assign(new URL(url), { pathname: name }).href
}

test('refuses a database that cannot hold every name', async () => {
  const opening = openDatabase({ url: await databaseIn('LATIN1'), dataDir: '', migrations })

  await expect(opening).rejects.toThrow('the database must have the encoding UTF8, not LATIN1')
})

test('takes a database in SQL_ASCII, which stores UTF-8 unchanged', async () => {
  const { pool, close } = await openDatabase({ url: await databaseIn('SQL_ASCII'), dataDir: '', migrations })
  onTestFinished(close)

  await pool.query('insert into notes values ($1)', ['写真'])

  expect((await pool.query('table notes')).rows).toEqual([{ body: '写真' }])
})

test('says so when the server asks for a password and the URL has none', async () => {
  // The two messages with which Postgres starts a login by SCRAM.
  const answers = ['R\0\0\0\x17\0\0\0\x0aSCRAM-SHA-256\0\0', 'R\0\0\0\x08\0\0\0\x0b']
  const server = createServer((socket) => socket.on('data', () => socket.write(answers.shift() ?? '')))
  const url = `postgres://ada@127.0.0.1:${await listen(server)}/app`
  vi.stubEnv('PGPASSWORD', undefined)
  onTestFinished(() => void vi.unstubAllEnvs())

  await expect(openDatabase({ url, dataDir: '', migrations })).rejects.toThrow(
    /\/app: it asks for a password, and the URL has none$/,
  )
})

test('warns on stderr of a schema in the URL that it ignores', async () => {
  const withSchema = Object.assign(new URL(url), { search: 'schema=mine' }).href
  const warn = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())

  const { close } = await openDatabase({ url: `${withSchema}\n`, dataDir: '', migrations })
  await close()

  expect(warn.mock.calls).toEqual([[expect.stringContaining('options=-csearch_path%3Dmine.')]])
})
