import { execFile } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { promisify } from 'node:util'
import type { Account } from './account.ts'
import type { Binaries } from './installed-binaries.ts'

/** The programs find their libraries from their own path. Without /proc, Linux's loader has to be told that. */
export function loaderEnv(bin: string): NodeJS.ProcessEnv {
  return { LD_ORIGIN_PATH: bin }
}

/**
 * A `bin` folder whose programs the account can run. That is the installed one, unless its install script
 * was skipped or it lies in a folder that is closed to the account; then it is a copy in a temporary folder.
 */
export async function runnableFolder(binaries: Binaries, account: Account | undefined): Promise<string> {
  const places: (() => Promise<string>)[] = [
    async () => binaries.root,
    ...[...new Set(['/tmp', tmpdir(), '/var/tmp'])].map((parent) => () => copyBinaries(binaries, parent)),
  ]
  let failure: unknown
  for (const place of places) {
    try {
      const root: string = await place()
      await Promise.all(binaries.links.map(({ target }) => fs.promises.access(join(root, target))))
      const bin: string = join(root, 'native/bin')
      await promisify(execFile)(join(bin, 'postgres'), ['--version'], { ...account, env: loaderEnv(bin) })
      return bin
    } catch (error) {
      failure = error
    }
  }
  throw new Error(`its binaries do not run on this system: ${(failure as Error).message}`, { cause: failure })
}

/**
 * Makes a world-readable copy of the binaries under `parent`, with their links, and returns its root. There is
 * one for each user and version. Every call restores what a crash or a cleaner of temporary files has left out.
 */
export async function copyBinaries({ root, version, links }: Binaries, parent: string): Promise<string> {
  const copy: string = join(parent, `testlevels-postgres-${version}-${process.arch}-${process.getuid?.()}`)
  makeOwnFolder(copy)
  copyFolder(join(root, 'native'), join(copy, 'native'))
  for (const { source, target } of links) {
    const link: string = join(copy, target)
    if (fs.existsSync(link)) continue
    replaceAtomically(link, (draft) => fs.symlinkSync(relative(dirname(target), source), draft))
  }
  return copy
}

/** Anyone can guess the name, so this refuses a folder that another user could have put programs in. */
function makeOwnFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true, mode: 0o755 })
  const found: fs.Stats = fs.lstatSync(folder)
  if (!found.isDirectory() || found.uid !== process.getuid?.() || found.mode & 0o022) {
    throw new Error(`${folder} is not this user's own folder`)
  }
  fs.chmodSync(folder, 0o755)
}

function copyFolder(from: string, to: string): void {
  makeOwnFolder(to)
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)]
    if (entry.isDirectory()) copyFolder(source, target)
    if (!entry.isFile()) continue
    if (fs.statSync(target, { throwIfNoEntry: false })?.size === fs.statSync(source).size) continue
    replaceAtomically(target, (draft) => {
      fs.copyFileSync(source, draft, fs.constants.COPYFILE_FICLONE)
      fs.chmodSync(draft, 0o755)
    })
  }
}

/** Writes in one step, because another process may be making the same copy, or running from it. */
function replaceAtomically(path: string, write: (draft: string) => void): void {
  const draft = `${path}.${randomUUID()}`
  write(draft)
  fs.renameSync(draft, path)
}
