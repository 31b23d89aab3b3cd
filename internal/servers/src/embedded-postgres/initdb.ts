import { type ChildProcess, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { closeSync, existsSync, openSync } from 'node:fs'
import * as fs from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { type Account, accountFor, pathFromInside } from './account.ts'
import { installedBinaries } from './installed-binaries.ts'
import { runnableFolder } from './runnable-binaries.ts'

export const INITDB_FLAGS: readonly string[] = [
  '--username=postgres',
  '--auth=scram-sha-256',
  '--encoding=UTF8',
  // Built into Postgres, so it needs no locale of the system's, and no system update changes an index's order.
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--locale=C',
  // Iterations slow down the guessing of a weak password. This one is 192 random bits.
  '--set=scram_iterations=1',
]

/**
 * Makes a cluster in `folder` unless there is one. It is made as a draft and renamed when whole, so that a
 * crash never leaves half of one. The caller holds the lock.
 */
export async function ensureCluster(folder: string, flags: readonly string[] = INITDB_FLAGS): Promise<void> {
  await removeDrafts(folder)
  if (existsSync(folder) && (await fs.readdir(folder)).length > 0) return

  const account: Account | undefined = await accountFor(folder)
  const draft: string = await fs.mkdtemp(`${folder}.draft-`)
  const passwordFile = `${draft}.password`
  try {
    await fs.writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600, flush: true })
    if (account) for (const path of [draft, passwordFile]) await fs.chown(path, account.uid, account.gid)
    await initdb(draft, passwordFile, flags, account)
    await fs.rename(passwordFile, join(draft, 'password'))
    await syncFolder(draft)
    await fs.rename(draft, folder)
    await syncFolder(dirname(folder))
  } finally {
    await removeDrafts(folder)
  }
}

async function initdb(
  folder: string,
  passwordFile: string,
  flags: readonly string[],
  account: Account | undefined,
): Promise<void> {
  const bin: string = await runnableFolder(await installedBinaries(), account)
  // Passed as an open file, because the account may not be allowed into the folder that holds it.
  const password: number = openSync(passwordFile, 'r')
  const child: ChildProcess = spawn(
    join(bin, 'initdb'),
    [...flags, `--pgdata=${pathFromInside(folder, account)}`, '--pwfile=/dev/stdin'],
    { ...account, cwd: folder, env: { TZ: 'UTC' }, detached: true, stdio: [password, 'ignore', 'pipe'] },
  )
  closeSync(password)
  let stderr = ''
  child.stderr?.on('data', (text) => (stderr += text))
  const [code, signal] = await once(child, 'close')
  if (code !== 0) throw new Error(`initdb failed: ${stderr.trim() || signal}`)
}

async function syncFolder(folder: string): Promise<void> {
  const handle: fs.FileHandle = await fs.open(folder)
  await handle.sync().finally(() => handle.close())
}

async function removeDrafts(folder: string): Promise<void> {
  for (const name of await fs.readdir(dirname(folder))) {
    if (!name.startsWith(`${basename(folder)}.draft-`)) continue
    // The initdb of a killed start may still be writing there. A draft that stays does no harm.
    await fs.rm(join(dirname(folder), name), { recursive: true, force: true }).catch(() => {})
  }
}
