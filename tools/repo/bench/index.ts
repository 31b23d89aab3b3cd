// `pnpm bench [COMMIT]`: how long the tests take today, and beside that, how long they took at COMMIT.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installedCopy, installedRelease } from '@testlevels/harness/scratch-checkout'
import { benchAfterAnEdit } from './after-an-edit.ts'
import { benchUncached } from './uncached.ts'

const commit: string = process.argv[2] ?? 'eeb4949'

// In copies, so that clearing the caches costs the developer nothing.
const folder: string = await mkdtemp(join(tmpdir(), 'testlevels-bench-'))
try {
  const today: string = await installedCopy(join(folder, 'today'))
  await benchUncached(today, await installedRelease(join(folder, 'earlier'), commit), commit)
  await benchAfterAnEdit(today)
} finally {
  await rm(folder, { recursive: true, force: true })
}
