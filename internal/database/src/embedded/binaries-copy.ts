import { randomUUID } from 'node:crypto'
import * as fs from 'node:fs'
import { dirname, join, relative } from 'node:path'
import type { Binaries } from './binaries.ts'

/**
 * Makes a world-readable copy of the binaries under `parent`, with their links, and returns its root. There is
 * one for each user and version. Every call mends what a crash or a cleaner of temporary files has left out.
 */
export async function copyBinaries({ root, version, links }: Binaries, parent: string): Promise<string> {
  const copy: string = join(parent, `testlevels-postgres-${version}-${process.arch}-${process.getuid?.()}`)
  ownFolder(copy)
  copyFolder(join(root, 'native'), join(copy, 'native'))
  for (const { source, target } of links) {
    const link: string = join(copy, target)
    if (fs.existsSync(link)) continue
    replace(link, (draft) => fs.symlinkSync(relative(dirname(target), source), draft))
  }
  return copy
}

/** The name can be guessed, so a folder that someone else could have filled is never run from. */
function ownFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true, mode: 0o755 })
  const found: fs.Stats = fs.lstatSync(folder)
  if (!found.isDirectory() || found.uid !== process.getuid?.() || found.mode & 0o022) {
    throw new Error(`${folder} is not this user's own folder`)
  }
  fs.chmodSync(folder, 0o755)
}

function copyFolder(from: string, to: string): void {
  ownFolder(to)
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)]
    if (entry.isDirectory()) copyFolder(source, target)
    if (!entry.isFile()) continue
    if (fs.statSync(target, { throwIfNoEntry: false })?.size === fs.statSync(source).size) continue
    replace(target, (draft) => {
      fs.copyFileSync(source, draft, fs.constants.COPYFILE_FICLONE)
      fs.chmodSync(draft, 0o755)
    })
  }
}

/** Another process may be making the same copy, or running from it. */
function replace(path: string, write: (draft: string) => void): void {
  const draft = `${path}.${randomUUID()}`
  write(draft)
  fs.renameSync(draft, path)
}
