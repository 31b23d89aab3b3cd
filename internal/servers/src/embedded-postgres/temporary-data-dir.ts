import { existsSync } from 'node:fs'
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { lock, type Unlock } from './lock.ts'
import { endServer } from './server-processes.ts'

export interface TemporaryDataDir {
  path: string
  remove: () => Promise<void>
}

const PREFIX = 'testlevels-run-'

/** A data folder for one run. It stays locked while this process lives, which tells it from an abandoned one. */
export async function temporaryDataDir(): Promise<TemporaryDataDir> {
  const path: string = await mkdtemp(join(tmpdir(), PREFIX))
  const unlock: Unlock | undefined = await lock(join(path, 'owner'))
  return { path, remove: () => removeLocked(path).finally(unlock) }
}

/** Removes the cluster before the lock, because another run would take a cluster with no lock for abandoned. */
async function removeLocked(path: string): Promise<void> {
  await rm(join(path, 'postgres'), { recursive: true, force: true })
  // A run that is trying the lock just now has a socket of its own in there for a moment.
  await rm(path, { recursive: true, force: true, maxRetries: 5 })
}

/** Removes the temporary data folders whose process has ended, and stops any server that still runs in one. */
export async function removeAbandonedDataDirs(): Promise<void> {
  const names: string[] = (await readdir(tmpdir())).filter((name) => name.startsWith(PREFIX))
  // Another run may be removing the same folders.
  await Promise.allSettled(names.map((name) => removeIfAbandoned(join(tmpdir(), name))))
}

async function removeIfAbandoned(path: string): Promise<void> {
  const cluster: string = join(path, 'postgres')
  // A folder with no cluster may be so new that its owner has not locked it yet.
  const { uid, mtimeMs } = await lstat(path)
  if (uid !== process.getuid?.() || (!existsSync(cluster) && Date.now() - mtimeMs < 60_000)) return

  const unlock: Unlock | undefined = await lock(join(path, 'owner'), { attempts: 1 })
  if (!unlock) return
  try {
    if (existsSync(cluster)) await endServer(cluster)
    await removeLocked(path)
  } finally {
    await unlock()
  }
}
