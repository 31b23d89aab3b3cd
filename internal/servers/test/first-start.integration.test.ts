import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { EmbeddedServer } from '../src/embedded-postgres/index.ts'
import { segmentExists, segmentOf } from './segments.ts'
import { query, seededFolder, startServer } from './servers.ts'

// Root runs Postgres as another account. Without /proc, that has to pass through each folder above the cluster.
const PASSES_THROUGH = process.getuid!() === 0 && !existsSync('/proc/self')

const START_TIME = 'select pg_postmaster_start_time()::text'

const modeOf = (path: string) => statSync(path).mode & 0o777
const passwordIn = (dataDir: string) => readFileSync(join(dataDir, 'postgres/password'), 'utf8')

describe('the first start, at a long path with quotes in it', () => {
  // These tests change nothing, so they share one run of initdb.
  let dataDir: string
  let server: EmbeddedServer
  beforeAll(async () => {
    const parent = mkdtempSync(join(tmpdir(), 'testlevels-'))
    if (PASSES_THROUGH) {
      chmodSync(parent, 0o711)
      mkdirSync(join(parent, 'data'), { mode: 0o711 })
    }
    dataDir = join(parent, `data/Ada's "photos" $HOME ${'é'.repeat(60)}`)
    server = await EmbeddedServer.start(dataDir, {
      listen_addresses: 'localhost',
      unix_socket_directories: dataDir,
    })
    return async () => {
      await server.stop()
      rmSync(parent, { recursive: true })
    }
  })

  test('runs Postgres 18, which opens the data of earlier releases', async () => {
    expect(await query(server.url, 'show server_version')).toEqual([
      { server_version: expect.stringMatching(/^18\./) },
    ])
  })

  test('knows the letters beyond ASCII', async () => {
    expect(await query(server.url, "select lower('É'), length('🐘')")).toEqual([{ lower: 'é', length: 1 }])
  })

  test('uses no locale of the system, whose update could change the order of an index', async () => {
    const sql = "select datlocprovider, datlocale, datcollate from pg_database where datname = 'postgres'"

    expect(await query(server.url, sql)).toEqual([
      { datlocprovider: 'b', datlocale: 'C.UTF-8', datcollate: 'C' },
    ])
  })

  test('gives times in UTC', async () => {
    expect(await query(server.url, 'show timezone')).toEqual([{ TimeZone: 'UTC' }])
  })

  test.each(['fsync', 'synchronous_commit', 'full_page_writes'])(
    'has %s on, so that a commit survives a power cut',
    async (name) => {
      expect(await query(server.url, `show ${name}`)).toEqual([{ [name]: 'on' }])
    },
  )

  test('asks every client for the password', async () => {
    expect(await query(server.url, 'select distinct auth_method from pg_hba_file_rules')).toEqual([
      { auth_method: 'scram-sha-256' },
    ])
  })

  test('refuses a wrong password', async () => {
    await expect(query(server.url.replace(/:\w+@/, ':postgres@'), 'select 1')).rejects.toThrow(
      'password authentication failed',
    )
  })

  test('listens on 127.0.0.1 alone, whatever the settings', async () => {
    const sql =
      "select current_setting('listen_addresses') as tcp, current_setting('unix_socket_directories') as unix"

    expect(await query(server.url, sql)).toEqual([{ tcp: '127.0.0.1', unix: '' }])
  })

  test('makes a long password of its own', async () => {
    expect(passwordIn(dataDir)).toMatch(/^[0-9a-f]{48}$/)
    expect(passwordIn(dataDir)).not.toBe(passwordIn(await seededFolder()))
  })

  test('makes only files that no other user can read', () => {
    const names = ['.', 'postgres/password', ...readdirSync(dataDir)]

    expect(Object.fromEntries(names.map((name) => [name, modeOf(join(dataDir, name))]))).toEqual({
      '.': PASSES_THROUGH ? 0o710 : 0o700,
      postgres: 0o700,
      'postgres/password': 0o600,
      'postgres.lock': 0o700,
      'postgres.log': 0o600,
      'postgres.url': 0o600,
    })
  })

  test('refuses a second start in its folder, and is not disturbed', async () => {
    const started = await query(server.url, START_TIME)

    await expect(startServer(dataDir)).rejects.toThrow(/in use by another process.*postgres\.url/)

    const url = readFileSync(join(dataDir, 'postgres.url'), 'utf8').trim()
    expect(await query(url, START_TIME)).toEqual(started)
  })

  test('keeps its processes and its shared memory when a copy starts with its pid file', async () => {
    const copy = await seededFolder()
    const started = await query(server.url, START_TIME)
    const segment = segmentOf(join(dataDir, 'postgres'))
    copyFileSync(join(dataDir, 'postgres/postmaster.pid'), join(copy, 'postgres/postmaster.pid'))

    const { url } = await startServer(copy)

    expect(await query(url, START_TIME)).not.toEqual(started)
    expect(await query(server.url, START_TIME)).toEqual(started)
    expect(segmentExists(segment)).toBe(true)
  })
})

test('seeds later folders with copies of one cluster, so that they run no initdb', async () => {
  await seededFolder()

  const [second, third] = [await seededFolder(), await seededFolder()]

  expect(passwordIn(third)).toBe(passwordIn(second))
})
