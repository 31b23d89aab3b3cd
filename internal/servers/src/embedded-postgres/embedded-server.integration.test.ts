import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync } from 'node:fs'
import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { openAmong } from '@testlevels/harness/open-files'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { query, seededFolder, startServer } from '../../test/servers.ts'
import { serverProcesses } from './testing.ts'
import { accountFor, pathFromInside } from './account.ts'
import { openCluster } from './open-cluster.ts'
import { freePort } from './ports.ts'
import { loaderEnv } from './runnable-binaries.ts'

test('a stop leaves no process, no URL and no open file, and the next start has the same data', async () => {
  const dataDir = await seededFolder()
  const server = await startServer(dataDir)
  await query(server.url, 'create table kept as select 1 as n')
  expect(serverProcesses(dataDir)).not.toEqual([])

  // Whichever of two calls ends first must have waited for the end.
  await Promise.race([server.stop(), server.stop()])

  const names = readdirSync(dataDir, { recursive: true }).filter((name) => name.startsWith('postgres'))
  expect(serverProcesses(dataDir)).toEqual([])
  expect(names).not.toContain('postgres.url')
  expect(names.filter((name) => name.startsWith('postgres.lock/'))).toEqual([])
  expect(openAmong(names.map((name) => join(dataDir, name)))).toEqual([])
  expect(await query((await startServer(dataDir)).url, 'table kept')).toEqual([{ n: 1 }])
})

test('stops even if the file with its URL has been deleted', async () => {
  const dataDir = await seededFolder()
  const server = await startServer(dataDir)
  await fs.rm(join(dataDir, 'postgres.url'))

  await expect(server.stop()).resolves.toBeUndefined()
})

test('starts when the pid in the pid file has gone to another program, and leaves that one alone', async () => {
  const dataDir = await seededFolder()
  // The program runs as Postgres's account, because Postgres disregards the processes of any other.
  const other = spawn('cat', { ...(await accountFor(dataDir)) })
  const exited = once(other, 'exit')
  onTestFinished(() => void other.kill())
  await fs.writeFile(join(dataDir, 'postgres/postmaster.pid'), `${other.pid}\n`)

  expect(await query((await startServer(dataDir)).url, 'select 1 as n')).toEqual([{ n: 1 }])

  other.stdin.end()
  await exited
  expect(other.exitCode).toBe(0)
})

test('refuses a cluster on which someone has started Postgres by hand', async () => {
  const dataDir = await seededFolder()
  const { bin, folder, account, password } = await openCluster(join(dataDir, 'postgres'))
  const port = await freePort(0)
  const flags = ['-D', pathFromInside(folder, account), '-h', '127.0.0.1', '-p', `${port}`, '-k', '']
  const byHand = spawn(join(bin, 'postgres'), flags, {
    ...account,
    cwd: folder,
    env: { ...loaderEnv(bin), LC_ALL: 'C' },
    stdio: 'ignore',
  })
  onTestFinished(async () => {
    if (byHand.kill('SIGQUIT')) await once(byHand, 'exit')
  })
  await expect
    .poll(() => query(`postgres://postgres:${password}@127.0.0.1:${port}`, 'select 1'))
    .toBeDefined()

  await expect(startServer(dataDir)).rejects.toThrow(`started by hand (process ${byHand.pid})`)
})

test('logs its start and its stop, but not a failed query, which holds a user’s data', async () => {
  const dataDir = await seededFolder()
  const server = await startServer(dataDir)

  await expect(query(server.url, "select 'ada@example.com'::int")).rejects.toThrow('ada@example.com')
  await server.stop()

  const log = await fs.readFile(join(dataDir, 'postgres.log'), 'utf8')
  expect(log).toMatch(/ready to accept connections[^]*fast shutdown[^]*is shut down/)
  expect(log).not.toMatch(/ada@example.com|checkpoint/)
})

test('refuses to start on Windows, and names the ways round it', async () => {
  const dataDir = await scratchFolder()
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

  const start = startServer(dataDir).finally(() => platform.mockRestore())

  await expect(start).rejects.toThrow(
    `Cannot start Postgres in ${dataDir}: it needs Linux or macOS. Use WSL, or set DATABASE_URL.`,
  )
})

test('gives the reason, tries once and frees the folder when Postgres does not come up', async () => {
  const dataDir = await seededFolder()
  await fs.writeFile(join(dataDir, 'postgres/PG_VERSION'), '12\n')

  await expect(startServer(dataDir)).rejects.toMatchObject({
    message: expect.stringContaining('initialized by PostgreSQL version 12'),
    cause: expect.any(Error),
  })
  expect(await fs.readdir(join(dataDir, 'postgres.lock'))).toEqual([])
  expect((await fs.readFile(join(dataDir, 'postgres.log'), 'utf8')).match(/FATAL/g)).toHaveLength(1)
})

test('leaves as it is a "postgres" folder that it did not make', async () => {
  const dataDir = await scratchFolder()
  await fs.mkdir(join(dataDir, 'postgres/notes'), { recursive: true })
  const { uid, mode } = await fs.stat(join(dataDir, 'postgres'))

  await expect(startServer(dataDir)).rejects.toThrow('this program did not make it')

  expect(await fs.stat(join(dataDir, 'postgres'))).toMatchObject({ uid, mode })
})
