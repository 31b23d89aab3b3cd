import { spawn } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { stubInitdb } from '../../test/stub-initdb.ts'
import { ensureCluster } from './initdb.ts'

test('makes the cluster in a folder that exists and is empty', async () => {
  const folder = join(await scratchFolder(), 'postgres')
  await fs.mkdir(folder)

  await ensureCluster(folder, [], await stubInitdb())

  expect(await fs.readdir(folder)).toContain('PG_VERSION')
})

// No test can cut the power, so this one watches which files Node flushes.
test('flushes the password, the cluster and its parent, so that a power cut loses none of them', async () => {
  const parent = await scratchFolder()
  const handle = await fs.open(parent)
  await handle.close()
  const flushed: number[] = []
  const sync = vi
    .spyOn(Object.getPrototypeOf(handle) as fs.FileHandle, 'sync')
    .mockImplementation(async function (this: fs.FileHandle) {
      flushed.push((await this.stat()).ino)
    })
  onTestFinished(() => sync.mockRestore())

  await ensureCluster(join(parent, 'postgres'), [], await stubInitdb())

  for (const path of ['postgres/password', 'postgres', '.']) {
    expect(flushed).toContain((await fs.stat(join(parent, path))).ino)
  }
})

test('records the process group of an initdb that runs, so that a later start can wait for it', async () => {
  const dataDir = await scratchFolder()
  const making = ensureCluster(join(dataDir, 'postgres'), [], await stubInitdb('exec sleep 200'))

  const group = await vi.waitUntil(
    () => {
      const name = readdirSync(dataDir).find((entry) => entry.endsWith('.pid'))
      return name && readFileSync(join(dataDir, name), 'utf8')
    },
    { timeout: 90_000 },
  )
  process.kill(-Number(group), 'SIGKILL')

  await expect(making).rejects.toThrow('initdb failed: SIGKILL')
})

test('waits for the initdb of a killed start, whose Postgres would crash if its files went', async () => {
  const dataDir = await scratchFolder()
  const draft = join(dataDir, 'postgres.draft-killed')
  await fs.mkdir(draft)
  const orphan = spawn('cat', { detached: true })
  onTestFinished(() => void orphan.kill())
  await fs.writeFile(`${draft}.pid`, String(orphan.pid))
  // Signal 0 asks whether a process is still there.
  const kill = vi.spyOn(process, 'kill')
  onTestFinished(() => kill.mockRestore())

  const making = ensureCluster(join(dataDir, 'postgres'), [], await stubInitdb())
  await expect.poll(() => kill.mock.calls.length).toBeGreaterThan(2)
  expect(await fs.readdir(dataDir)).toContain('postgres.draft-killed')
  orphan.stdin.end()
  await making

  expect(await fs.readdir(dataDir)).toEqual(['postgres'])
})

test('gives the reason when initdb fails, and leaves nothing behind', async () => {
  const dataDir = await scratchFolder()

  const making = ensureCluster(join(dataDir, 'postgres'), ['--auth=nonsense'])

  await expect(making).rejects.toThrow(
    /^initdb failed: initdb: error: invalid authentication method "nonsense" for "local" connections$/,
  )
  expect(await fs.readdir(dataDir)).toEqual([])
})
