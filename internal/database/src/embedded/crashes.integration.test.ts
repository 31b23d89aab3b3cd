import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { migrations } from '../fixtures/notes.ts'
import { openDatabase } from '../index.ts'
import { seedDataDir } from '../testing/index.ts'
import { clusterName, endProcesses, processesOf } from './leftovers.ts'
import { listProcesses } from './processes.ts'

/** Starts the writer in a process group of its own, as a shell does. */
function startWriter(dataDir: string) {
  const child = spawn(process.execPath, [join(import.meta.dirname, 'fixtures/writer.ts'), dataDir], {
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const writer = { pid: child.pid!, output: '', closed: once(child, 'close') }
  child.stdout.on('data', (text) => (writer.output += text))
  onTestFinished(() => void child.kill('SIGKILL'))
  return writer
}

async function busyWriter() {
  const dataDir = await scratchFolder()
  await seedDataDir(dataDir)
  const name = clusterName(join(dataDir, 'postgres'))
  onTestFinished(() => endProcesses(name))
  const writer = startWriter(dataDir)
  await expect.poll(() => writer.output).toMatch(/^5$/m)
  const postmaster = Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'))
  const guard = listProcesses().find(({ command }) => command.trim().endsWith(`kill -INT ${postmaster}`))!.pid
  return { dataDir, name, writer, postmaster, guard }
}

async function reopen(dataDir: string) {
  const { pool, close } = await openDatabase({ dataDir, migrations })
  onTestFinished(close)
  return pool
}

test('Ctrl-C to the whole group lets the service finish its requests, then ends Postgres', async () => {
  const { writer, name } = await busyWriter()

  process.kill(-writer.pid, 'SIGINT')

  expect(await writer.closed).toEqual([0, null])
  expect(writer.output).toContain('finished the last request')
  expect(processesOf(name)).toEqual([])
})

test('Postgres stops by itself after kill -9 of the service', async () => {
  const { writer, name } = await busyWriter()

  process.kill(writer.pid, 'SIGKILL')

  await expect.poll(() => processesOf(name)).toEqual([])
})

test.each([
  { victims: 'the service', also: [] },
  { victims: 'the service, with Postgres left running', also: ['guard'] },
  { victims: 'the service and Postgres', also: ['guard', 'postmaster'] },
] as const)('the next start has every acknowledged write after kill -9 of $victims', async ({ also }) => {
  const { dataDir, name, writer, ...pids } = await busyWriter()
  const oldProcesses = processesOf(name)

  // Frozen first, so that it cannot react to the deaths before its own.
  process.kill(writer.pid, 'SIGSTOP')
  for (const pid of [...also.map((victim) => pids[victim]), writer.pid]) process.kill(pid, 'SIGKILL')
  await writer.closed
  const { rows } = await (await reopen(dataDir)).query('table notes')

  expect(rows.map(({ body }) => body)).toEqual(expect.arrayContaining(writer.output.trim().split('\n')))
  expect(processesOf(name).filter((pid) => oldProcesses.includes(pid))).toEqual([])
})

test('a start after kill -9 during the first initdb makes a durable UTF-8 database, at any path', async () => {
  const dataDir = join(await scratchFolder(), `Ada's "photos" $HOME ${'é'.repeat(60)}`)
  const drafts = () => readdirSync(dataDir).filter((entry) => entry.includes('draft'))
  const writer = startWriter(dataDir)
  await expect
    .poll(() => drafts().some((draft) => existsSync(join(dataDir, draft, 'PG_VERSION'))), { interval: 10 })
    .toBe(true)

  process.kill(writer.pid, 'SIGKILL')
  await writer.closed
  const pool = await reopen(dataDir)

  const { rows } = await pool.query("select current_setting('fsync') as fsync, lower('É'), length('🐘')")
  expect(rows).toEqual([{ fsync: 'on', lower: 'é', length: 1 }])
  expect(drafts()).toEqual([])
})
