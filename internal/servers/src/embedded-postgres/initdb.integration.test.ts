import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ensureCluster, INITDB_FLAGS } from './initdb.ts'

const FAST_FLAGS = [...INITDB_FLAGS, '--no-sync']

test('makes the cluster in a folder that exists and is empty', async () => {
  const folder = join(await scratchFolder(), 'postgres')
  await fs.mkdir(folder)

  await ensureCluster(folder, FAST_FLAGS)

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

  await ensureCluster(join(parent, 'postgres'), FAST_FLAGS)

  for (const path of ['postgres/password', 'postgres', '.']) {
    expect(flushed).toContain((await fs.stat(join(parent, path))).ino)
  }
})

test('gives the reason when initdb fails, and leaves nothing behind', async () => {
  const dataDir = await scratchFolder()

  const making = ensureCluster(join(dataDir, 'postgres'), ['--auth=nonsense'])

  await expect(making).rejects.toThrow(
    /^initdb failed: initdb: error: invalid authentication method "nonsense" for "local" connections$/,
  )
  expect(await fs.readdir(dataDir)).toEqual([])
})
