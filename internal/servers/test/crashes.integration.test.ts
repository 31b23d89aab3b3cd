import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { listProcesses } from '../src/embedded-postgres/list-processes.ts'
import { clusterName, endProcesses } from '../src/embedded-postgres/server-processes.ts'
import { serverProcesses } from '../src/embedded-postgres/testing.ts'
import { query, seededFolder, startServer } from './servers.ts'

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
  const dataDir = await seededFolder()
  const name = clusterName(join(dataDir, 'postgres'))
  onTestFinished(() => endProcesses(name))
  const writer = startWriter(dataDir)
  await expect.poll(() => writer.output).toMatch(/^5$/m)
  const postmaster = Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'))
  const watchdog = listProcesses().find(({ command }) =>
    command.trim().endsWith(`kill -INT ${postmaster}`),
  )!.pid
  return { dataDir, writer, postmaster, watchdog }
}

test('Ctrl-C to the whole group lets the service finish its requests, then ends Postgres', async () => {
  const { writer, dataDir } = await busyWriter()

  process.kill(-writer.pid, 'SIGINT')

  const [exitCode] = await writer.closed
  expect(exitCode).toBe(0)
  expect(writer.output).toContain('finished the last request')
  expect(serverProcesses(dataDir)).toEqual([])
})

test('Postgres stops by itself after kill -9 of the service', async () => {
  const { writer, dataDir } = await busyWriter()

  process.kill(writer.pid, 'SIGKILL')

  await expect.poll(() => serverProcesses(dataDir)).toEqual([])
})

test("Postgres stops by itself after kill -9 of the service's whole group", async () => {
  const { writer, dataDir } = await busyWriter()

  process.kill(-writer.pid, 'SIGKILL')

  await expect.poll(() => serverProcesses(dataDir)).toEqual([])
})

test.each([
  { victims: 'the service', also: [] },
  { victims: 'the service, with Postgres left running', also: ['watchdog'] },
  { victims: 'the service and Postgres', also: ['watchdog', 'postmaster'] },
] as const)('the next start has every acknowledged write after kill -9 of $victims', async ({ also }) => {
  const { dataDir, writer, ...pids } = await busyWriter()
  const oldProcesses = serverProcesses(dataDir)

  // The service is frozen first, so that it cannot restart a Postgres that dies before it does.
  process.kill(writer.pid, 'SIGSTOP')
  for (const pid of [...also.map((victim) => pids[victim]), writer.pid]) process.kill(pid, 'SIGKILL')
  await writer.closed
  const rows = await query((await startServer(dataDir)).url, 'table notes')

  expect(rows.map(({ body }) => body)).toEqual(expect.arrayContaining(writer.output.trim().split('\n')))
  expect(serverProcesses(dataDir).filter((pid) => oldProcesses.includes(pid))).toEqual([])
})

test('a start after kill -9 during the first initdb begins again, and removes the draft', async () => {
  const dataDir = await scratchFolder()
  const drafts = () => readdirSync(dataDir).filter((entry) => entry.includes('draft'))
  const initdbHasBegun = () => drafts().some((draft) => existsSync(join(dataDir, draft, 'PG_VERSION')))
  const writer = startWriter(dataDir)
  await expect.poll(initdbHasBegun, { interval: 10 }).toBe(true)
  process.kill(writer.pid, 'SIGKILL')
  await writer.closed

  const { url } = await startServer(dataDir)

  expect(await query(url, 'select 1 as n')).toEqual([{ n: 1 }])
  expect(drafts()).toEqual([])
})
