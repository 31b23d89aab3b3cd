import { once } from 'node:events'
import { existsSync, mkdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { temporaryDataDir } from './temporary-data-dir.ts'

test('keeps its lock until the cluster is gone, so that no other run takes the folder for abandoned', async () => {
  const { path, remove } = await temporaryDataDir()
  const cluster = join(path, 'postgres')
  mkdirSync(join(cluster, 'deep/'.repeat(50)), { recursive: true })
  const lockFolder = watch(join(path, 'owner'))
  onTestFinished(() => lockFolder.close())
  const hadCluster = once(lockFolder, 'change').then(() => existsSync(cluster))

  await remove()

  expect(await hadCluster).toBe(false)
  expect(existsSync(path)).toBe(false)
})
