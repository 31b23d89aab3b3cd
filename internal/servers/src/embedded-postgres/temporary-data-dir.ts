import { accessSync, constants, existsSync, rmSync, statfsSync } from 'node:fs'
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { accountFor, openToAccount } from './account.ts'
import type { ClusterKind } from './cluster-cache.ts'
import { lock, type Unlock } from './lock.ts'
import { endServer } from './server-processes.ts'

export interface TemporaryDataDir {
  path: string
  remove: () => Promise<void>
}

const PREFIX = 'testlevels-run-'

/** Linux's folder in memory. Making and removing files, as TRUNCATE and a clone do, is several times as quick there. */
const IN_MEMORY = '/dev/shm'
const MIN_FREE_BYTES = 4 * 2 ** 30

/** The folders that may hold a run's data. The first is for a new run. */
function parents(): string[] {
  if (process.env.TMPDIR) return [tmpdir()]
  try {
    accessSync(IN_MEMORY, constants.W_OK)
    const { bavail, bsize } = statfsSync(IN_MEMORY)
    const hasRoom = Math.min(bavail * bsize, process.availableMemory()) >= MIN_FREE_BYTES
    return hasRoom ? [IN_MEMORY, tmpdir()] : [tmpdir(), IN_MEMORY]
  } catch {
    return [tmpdir()]
  }
}

/** A data folder for one run. It stays locked while this process lives, which tells it from an abandoned one. */
export async function temporaryDataDir({ bin }: Partial<ClusterKind> = {}): Promise<TemporaryDataDir> {
  const path: string = await mkdtemp(join(String(parents()[0]), PREFIX))
  // Before version 16, Postgres's programs leave their working directory, and go back to it by its path.
  if (bin) openToAccount(path, await accountFor(join(path, 'postgres')))
  const unlock: Unlock | undefined = await lock(join(path, 'owner'))
  return { path, remove: () => removeLocked(path).finally(unlock) }
}

/** Removes the cluster before the lock, because another run would take a cluster with no lock for abandoned. */
async function removeLocked(path: string): Promise<void> {
  rmSync(join(path, 'postgres'), { recursive: true, force: true })
  // A run that is trying the lock just now has a socket of its own in there for a moment.
  await rm(path, { recursive: true, force: true, maxRetries: 5 })
}

/** Removes the temporary data folders whose process has ended, and stops any server that still runs in one. */
export async function removeAbandonedDataDirs(): Promise<void> {
  for (const parent of parents()) {
    const names: string[] = (await readdir(parent)).filter((name) => name.startsWith(PREFIX))
    // Another run may be removing the same folders.
    await Promise.allSettled(names.map((name) => removeIfAbandoned(join(parent, name))))
  }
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
