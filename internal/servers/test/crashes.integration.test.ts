import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ensureCluster } from '../src/embedded-postgres/initdb.ts'
import { endServer } from '../src/embedded-postgres/server-processes.ts'
import { serverProcesses } from '../src/embedded-postgres/testing.ts'
import { segmentExists, segmentOf } from './segments.ts'
import { query, seededFolder, startServer } from './servers.ts'
import { stubInitdb } from './stub-initdb.ts'

/** Starts the writer in a process group of its own, as a shell does. */
function startWriter(dataDir: string, ...flags: string[]) {
  const child = spawn(
    process.execPath,
    [join(import.meta.dirname, 'fixtures/writer.ts'), dataDir, ...flags],
    {
      detached: true,
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  )
  const writer = { pid: child.pid!, output: '', closed: once(child, 'close') }
  child.stdout.on('data', (text) => (writer.output += text))
  onTestFinished(() => void child.kill('SIGKILL'))
  return writer
}

async function busyWriter(...flags: string[]) {
  const dataDir = await seededFolder()
  onTestFinished(() => endServer(join(dataDir, 'postgres')))
  const writer = startWriter(dataDir, ...flags)
  await expect.poll(() => writer.output).toMatch(/^5$/m)
  const postmaster = Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'))
  expect(serverProcesses(dataDir)).toContain(postmaster)
  return { dataDir, writer, postmaster }
}

test('Ctrl-C to the whole group lets the service finish its requests, then ends Postgres', async () => {
  const { writer, dataDir } = await busyWriter()

  process.kill(-writer.pid, 'SIGINT')

  const [exitCode] = await writer.closed
  expect(exitCode).toBe(0)
  expect(writer.output).toContain('finished the last request')
  expect(serverProcesses(dataDir)).toEqual([])
})

test("Postgres stops by itself after kill -9 of the service's whole group", async () => {
  const { writer, dataDir } = await busyWriter()

  process.kill(-writer.pid, 'SIGKILL')

  await expect.poll(() => serverProcesses(dataDir)).toEqual([])
})

test.each([
  { victims: 'the service, with Postgres left running', postgresToo: false },
  { victims: 'the service and Postgres', postgresToo: true },
])('the next start has every acknowledged write after kill -9 of $victims', async ({ postgresToo }) => {
  const { dataDir, writer, postmaster } = await busyWriter('--no-watchdog')
  const oldProcesses = serverProcesses(dataDir)

  // The service is frozen first, so that it cannot restart a Postgres that dies before it does.
  process.kill(writer.pid, 'SIGSTOP')
  if (postgresToo) process.kill(postmaster, 'SIGKILL')
  process.kill(writer.pid, 'SIGKILL')
  await writer.closed
  const rows = await query((await startServer(dataDir)).url, 'table notes')

  expect(rows.map(({ body }) => body)).toEqual(expect.arrayContaining(writer.output.trim().split('\n')))
  expect(serverProcesses(dataDir).filter((pid) => oldProcesses.includes(pid))).toEqual([])
})

const draftsIn = (dataDir: string) => readdirSync(dataDir).filter((entry) => entry.includes('draft'))

test('after kill -9 of the service and Postgres in the first initdb, the next begins again and leaves nothing of it', async () => {
  const dataDir = await scratchFolder()
  const writer = startWriter(dataDir)
  // initdb runs Postgres several times. The last and longest run follows this file.
  const { segment, pid } = await vi.waitFor(
    () => {
      const draft = join(
        dataDir,
        draftsIn(dataDir).find((name) => existsSync(join(dataDir, name, 'base/1/PG_VERSION')))!,
      )
      const pidFile = readFileSync(join(draft, 'postmaster.pid'), 'utf8')
      return { segment: segmentOf(draft), pid: Math.abs(Number.parseInt(pidFile)) }
    },
    { interval: 20, timeout: 90_000 },
  )
  process.kill(writer.pid, 'SIGKILL')
  process.kill(pid, 'SIGKILL')
  await writer.closed

  await ensureCluster(join(dataDir, 'postgres'), [], await stubInitdb('echo again > PG_VERSION'))

  expect(readFileSync(join(dataDir, 'postgres/PG_VERSION'), 'utf8')).toBe('again\n')
  expect(draftsIn(dataDir)).toEqual([])
  expect(segmentExists(segment)).toBe(false)
})
