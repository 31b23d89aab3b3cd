// A killed Postgres cannot free its System V segment, and macOS has only 32 of them.
import { chmodSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { type Clock, systemClock } from '@testlevels/runtime'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openCluster } from '../src/embedded-postgres/open-cluster.ts'
import { freePort } from '../src/embedded-postgres/ports.ts'
import { startPostmaster } from '../src/embedded-postgres/postmaster.ts'
import { removeAbandonedDataDirs, seedDataDir } from '../src/embedded-postgres/testing.ts'
import { segmentExists, segmentOf } from './segments.ts'
import { seededFolder, startServer } from './servers.ts'

function runningIn(dataDir: string) {
  const segment = segmentOf(join(dataDir, 'postgres'))
  expect(segmentExists(segment)).toBe(true)
  return { segment, pid: Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8')) }
}

/** Starts a Postgres that nothing restarts. */
async function startBare(dataDir: string, clock?: Clock) {
  return startPostmaster(await openCluster(join(dataDir, 'postgres')), { port: await freePort(0) }, clock)
}

test('a stop right after a crash frees the segment', async () => {
  const dataDir = await seededFolder()
  const server = await startServer(dataDir)
  const { segment, pid } = runningIn(dataDir)

  process.kill(pid, 'SIGKILL')
  await server.stop()

  expect(segmentExists(segment)).toBe(false)
})

test('a stop that has to kill Postgres frees the segment', async () => {
  const dataDir = await seededFolder()
  const impatient: Clock = { ...systemClock, after: (ms, run) => systemClock.after(Math.min(ms, 10), run) }
  const postmaster = await startBare(dataDir, impatient)
  const { segment, pid } = runningIn(dataDir)

  process.kill(pid, 'SIGSTOP')
  await postmaster.stop()

  expect(segmentExists(segment)).toBe(false)
})

test('the segment of a killed run goes with its temporary folder', async () => {
  const tmpdir = await scratchFolder()
  chmodSync(tmpdir, 0o711)
  const dataDir = join(tmpdir, 'testlevels-run-killed')
  await seedDataDir(dataDir)
  const postmaster = await startBare(dataDir)
  const { segment, pid } = runningIn(dataDir)
  process.kill(pid, 'SIGKILL')
  await postmaster.exited
  vi.stubEnv('TMPDIR', tmpdir)
  onTestFinished(() => void vi.unstubAllEnvs())

  await removeAbandonedDataDirs()

  expect(existsSync(dataDir)).toBe(false)
  expect(segmentExists(segment)).toBe(false)
})
