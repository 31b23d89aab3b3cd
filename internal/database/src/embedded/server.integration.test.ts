import { spawn } from 'node:child_process'
import { once } from 'node:events'
import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { createPool } from '../pool.ts'
import { seedDataDir } from '../testing/index.ts'
import { accountFor, pathFromInside } from './account.ts'
import { openCluster } from './cluster.ts'
import { clusterName, processesOf } from './leftovers.ts'
import { freePort } from './ports.ts'
import { EmbeddedServer } from './server.ts'

async function seededFolder() {
  const dataDir = await scratchFolder()
  await seedDataDir(dataDir)
  return dataDir
}

async function start(dataDir: string) {
  const server = await EmbeddedServer.start(dataDir)
  onTestFinished(() => server.stop())
  return server
}

async function ask(url: string, sql: string) {
  const pool = createPool(url)
  return (await pool.query(sql).finally(() => pool.end())).rows[0]
}

const STARTED = 'select pg_postmaster_start_time()::text'

test('is reachable only by the owner of the folder', async () => {
  const dataDir = await seededFolder()
  const { url } = await start(dataDir)
  const modeOf = async (name: string) => (await fs.stat(join(dataDir, name))).mode & 0o777

  await expect(ask(url.replace(/:\w+@/, ':postgres@'), 'select 1')).rejects.toThrow(
    'password authentication failed',
  )
  expect(await ask(url, 'show listen_addresses')).toEqual({ listen_addresses: '127.0.0.1' })
  expect(await ask(url, 'show unix_socket_directories')).toEqual({ unix_socket_directories: '' })
  expect(await Promise.all(['.', 'postgres', 'postgres.url'].map(modeOf))).toEqual([0o700, 0o700, 0o600])
})

test('leaves no process or address when it stops, and has the same data at the next start', async () => {
  const dataDir = await seededFolder()
  const first = await start(dataDir)
  await ask(first.url, 'create table kept as select 1 as n')
  const name = clusterName(join(dataDir, 'postgres'))
  expect(processesOf(name).length).toBeGreaterThan(1)

  await first.stop()

  expect(processesOf(name)).toEqual([])
  expect(await fs.readdir(dataDir)).not.toContain('postgres.url')
  expect(await ask((await start(dataDir)).url, 'table kept')).toEqual({ n: 1 })
})

test('refuses a folder that is in use, and does not disturb its server', async () => {
  const dataDir = await seededFolder()
  const { url } = await start(dataDir)
  const started = await ask(url, STARTED)

  await expect(start(dataDir)).rejects.toThrow(/in use by another process.*postgres\.url/)

  expect(await ask((await fs.readFile(join(dataDir, 'postgres.url'), 'utf8')).trim(), STARTED)).toEqual(
    started,
  )
})

test('starts on a copy whose pid file names a running server, and does not disturb that one', async () => {
  const [original, copy] = [await seededFolder(), await seededFolder()]
  const { url } = await start(original)
  const started = await ask(url, STARTED)
  await fs.copyFile(join(original, 'postgres/postmaster.pid'), join(copy, 'postgres/postmaster.pid'))

  expect(await ask((await start(copy)).url, STARTED)).not.toEqual(started)
  expect(await ask(url, STARTED)).toEqual(started)
})

test('starts when the pid in the pid file has gone to a stranger, and leaves the stranger alone', async () => {
  const dataDir = await seededFolder()
  // Of Postgres's own account: it disregards the processes of any other.
  const stranger = spawn('cat', { ...(await accountFor(dataDir)) })
  const exited = once(stranger, 'exit')
  onTestFinished(() => void stranger.kill())
  await fs.writeFile(join(dataDir, 'postgres/postmaster.pid'), `${stranger.pid}\n`)

  expect(await ask((await start(dataDir)).url, 'select 1 as n')).toEqual({ n: 1 })

  stranger.stdin.end()
  expect(await exited).toEqual([0, null])
})

test('refuses a cluster on which someone has started Postgres by hand', async () => {
  const dataDir = await seededFolder()
  const { bin, folder, account, password } = await openCluster(join(dataDir, 'postgres'))
  const port = await freePort(0)
  const flags = ['-D', pathFromInside(folder, account), '-h', '127.0.0.1', '-p', `${port}`, '-k', '']
  const byHand = spawn(join(bin, 'postgres'), flags, { ...account, cwd: folder, stdio: 'ignore' })
  onTestFinished(async () => {
    if (byHand.kill('SIGQUIT')) await once(byHand, 'exit')
  })
  await expect.poll(() => ask(`postgres://postgres:${password}@127.0.0.1:${port}`, STARTED)).toBeDefined()

  await expect(start(dataDir)).rejects.toThrow(`started by hand (process ${byHand.pid})`)
})

test('gives the reason when Postgres does not come up, and frees the folder', async () => {
  const dataDir = await seededFolder()
  await fs.writeFile(join(dataDir, 'postgres/PG_VERSION'), '12\n')

  await expect(start(dataDir)).rejects.toThrow('initialized by PostgreSQL version 12')

  expect(await fs.readdir(join(dataDir, 'postgres.lock'))).toEqual([])
})

test('leaves as it is a "postgres" folder that it did not make', async () => {
  const dataDir = await scratchFolder()
  await fs.mkdir(join(dataDir, 'postgres/notes'), { recursive: true })
  const { uid, mode } = await fs.stat(join(dataDir, 'postgres'))

  await expect(start(dataDir)).rejects.toThrow('this program did not make it')

  expect(await fs.stat(join(dataDir, 'postgres'))).toMatchObject({ uid, mode })
})
