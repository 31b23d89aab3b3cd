import * as fs from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { ensureCluster, INITDB_FLAGS } from './initdb.ts'

test('fills a folder that is there and empty, and flushes it and its parent', async () => {
  const parent = await scratchFolder()
  await fs.mkdir(join(parent, 'postgres'))
  const handle = await fs.open(parent)
  await handle.close()
  const sync = vi.spyOn(Object.getPrototypeOf(handle), 'sync')
  onTestFinished(() => sync.mockRestore())

  await ensureCluster(join(parent, 'postgres'), [...INITDB_FLAGS, '--no-sync'])

  expect(await fs.readdir(join(parent, 'postgres'))).toContain('PG_VERSION')
  // The password and the two folders. A handle that has been closed has the descriptor -1.
  expect(sync.mock.contexts.map(({ fd }) => fd)).toEqual([-1, -1, -1])
})
