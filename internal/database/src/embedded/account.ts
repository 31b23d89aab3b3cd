import { execFile } from 'node:child_process'
import { chownSync, lchownSync, readdirSync, type Stats, statSync } from 'node:fs'
import { stat } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'

export interface Account {
  uid: number
  gid: number
}

/**
 * Whom Postgres must run as, since it refuses to run as root: the owner of the cluster, else `postgres`,
 * else `nobody`. Undefined for an ordinary user, who runs it as themselves.
 */
export async function accountFor(cluster: string): Promise<Account | undefined> {
  if (process.getuid?.() !== 0) return undefined
  const owner: Stats | undefined = await stat(cluster).catch(() => undefined)
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid }

  const account: Account | undefined = await firstAccount(['postgres', 'nobody'])
  if (!account) throw new Error('Postgres cannot run as root, and there is no "postgres" or "nobody" account')
  return account
}

/** The first of these accounts that exists and is not root. */
export async function firstAccount(names: string[]): Promise<Account | undefined> {
  for (const name of names) {
    const { stdout } = await promisify(execFile)('id', [name], { env: {} }).catch(() => ({ stdout: '' }))
    const [uid, gid] = Array.from(stdout.matchAll(/id=(\d+)/g), (match) => Number(match[1]))
    if (uid && gid !== undefined) return { uid, gid }
  }
  return undefined
}

/** Gives a folder and all in it to the account. The folder goes last, so an interrupted call is repeated. */
export function handOver(folder: string, account: Account | undefined): void {
  if (account && statSync(folder).uid !== account.uid) giveTree(folder, account)
}

/** Follows no link, so nothing outside the folder changes hands. */
function giveTree(folder: string, account: Account): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) giveTree(join(folder, entry.name), account)
    else lchownSync(join(folder, entry.name), account.uid, account.gid)
  }
  chownSync(folder, account.uid, account.gid)
}

/**
 * How a child that starts in `folder` must name it. Root enters the folder before the child takes on the
 * account, and /proc/self/cwd leads there without passing through parents that are closed to the account.
 */
export function pathFromInside(folder: string, account: Account | undefined): string {
  return account && process.platform === 'linux' ? '/proc/self/cwd' : folder
}
