import { createHash } from 'node:crypto'
import { cpSync, existsSync } from 'node:fs'
import { mkdir, mkdtemp, rename, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { installedBinaries } from '../adapters/binaries.ts'
import { ensureCluster, INITDB_FLAGS } from '../adapters/initdb.ts'

const CACHE: string = join(import.meta.dirname, '../../node_modules/.cache')

/** A small write-ahead log leaves less to copy. */
const FLAGS: readonly string[] = [...INITDB_FLAGS, '--no-sync', '--wal-segsize=1']

/**
 * Puts an empty cluster in `dataDir`, so that the embedded server starts there without running initdb, which
 * is most of a first start. The cluster is made once per checkout and then copied.
 *
 * @example
 * await seedDataDir(dataDir)
 * startProgram([cli, 'serve'], { env: { DATA_DIR: dataDir } })
 */
export async function seedDataDir(dataDir: string): Promise<void> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 })
  const { version } = await installedBinaries()
  const key: string = JSON.stringify([version, process.platform, process.arch, process.getuid?.(), FLAGS])
  const seed: string = join(CACHE, `cluster-${createHash('sha256').update(key).digest('hex').slice(0, 12)}`)
  if (!existsSync(seed)) {
    const draft: string | undefined = await newDraft()
    if (!draft) return ensureCluster(join(dataDir, 'postgres'), FLAGS)
    await fill(draft, seed)
  }
  cpSync(join(seed, 'postgres'), join(dataDir, 'postgres'), { recursive: true })
}

/** Undefined if this user cannot write to the checkout. */
function newDraft(): Promise<string | undefined> {
  return mkdir(CACHE, { recursive: true })
    .then(() => mkdtemp(join(CACHE, 'draft-')))
    .catch(() => undefined)
}

async function fill(draft: string, seed: string): Promise<void> {
  try {
    await ensureCluster(join(draft, 'postgres'), FLAGS)
    await rename(draft, seed)
  } catch (error) {
    // A run in another package may have got there first.
    if (!existsSync(seed)) throw error
  } finally {
    await rm(draft, { recursive: true, force: true })
  }
}
