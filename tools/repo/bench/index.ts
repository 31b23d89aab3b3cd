import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { installedCopy } from '@testlevels/harness/scratch-checkout'
import { benchUnitLevel } from './unit-level.ts'
import { benchWholeSuite } from './whole-suite.ts'

// In copies, so that clearing the caches costs the developer nothing.
const folder: string = await mkdtemp(join(tmpdir(), 'testlevels-bench-'))
try {
  const today: string = await installedCopy(join(folder, 'today'))
  await benchWholeSuite(today)
  await benchUnitLevel(today)
} finally {
  await rm(folder, { recursive: true, force: true })
}
