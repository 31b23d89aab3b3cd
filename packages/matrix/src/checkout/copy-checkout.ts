import {
  constants,
  copyFileSync,
  type Dirent,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  type Stats,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, resolve } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { tryGit, git, gitList } from './git.ts'
import { InstalledPackages, isCacheOrState } from './installed-packages.ts'
import { isInside } from './real-paths.ts'

const MAX_MB = 2000
const MAX_IGNORED_MB = 100
/** What a file costs beside its bytes, so that many small ones count too. */
const BYTES_OF_AN_ENTRY = 4096

const isCopied = (path: string): boolean => !/^(\.git|node_modules|test-matrix-\d+-\w+)$/.test(basename(path))

/** The size of a file or folder, counted no further than the limit. */
function sizeOf(path: string, limit: number, skipped: ReadonlySet<string>): number {
  const stats: Stats | undefined = lstatSync(path, { throwIfNoEntry: false })
  if (!stats || !isCopied(path) || skipped.has(path)) return 0
  let size: number = BYTES_OF_AN_ENTRY + (stats.isFile() ? stats.size : 0)
  try {
    for (const name of stats.isDirectory() ? readdirSync(path) : []) {
      if (size <= limit) size += sizeOf(join(path, name), limit - size, skipped)
    }
  } catch {
    // A folder that cannot be read, such as a container's data, cannot be copied either.
    return Infinity
  }
  return size
}

/** Keeps the date of the file, by which a build may tell what is stale. */
function copyFile(from: string, to: string): void {
  const { atime, mtime } = lstatSync(from)
  copyFileSync(from, to, constants.COPYFILE_FICLONE)
  utimesSync(to, atime, mtime)
}

/** Tests and builds may ask git about the code. The copy borrows the checkout's objects, and has its own index. */
function shareHistory(checkout: string, copy: string): void {
  const objects: string = resolve(checkout, tryGit(checkout, ['rev-parse', '--git-path', 'objects']) ?? '')
  const shallow: string = join(dirname(objects), 'shallow')
  git(copy, ['init', '--quiet', '--template='])
  writeFileSync(join(copy, '.git/objects/info/alternates'), `${objects}\n`)
  if (existsSync(shallow)) copyFileSync(shallow, join(copy, '.git/shallow'))
  const head: string | undefined = tryGit(checkout, ['rev-parse', '--verify', 'HEAD'])
  if (head) tryGit(copy, ['reset', '--quiet', head])
}

function nearestPackagesAbove(folder: string): string | undefined {
  const parent: string = dirname(folder)
  if (parent === folder) return undefined
  return existsSync(join(parent, 'node_modules'))
    ? join(parent, 'node_modules')
    : nearestPackagesAbove(parent)
}

/**
 * Lets the copy import the packages that are installed above the checkout. vite writes its temporary files in the
 * nearest node_modules, so the copy always gets one of its own, with a link for each package.
 */
function linkPackagesAbove(checkout: string, copy: string): void {
  const own: string = join(dirname(copy), 'node_modules')
  mkdirSync(own, { recursive: true })
  const installed: string | undefined = nearestPackagesAbove(checkout)
  if (installed === undefined || !statSync(installed).isDirectory()) return
  for (const name of readdirSync(installed))
    if (!isCacheOrState(name)) symlinkSync(join(installed, name), join(own, name))
}

/** The ignored files and folders that are too large to copy. Throws if the rest is too large as well. */
export function tooLargeIn(checkout: string): Set<string> {
  if (sizeOf(checkout, MAX_IGNORED_MB * 1e6, new Set()) <= MAX_IGNORED_MB * 1e6) return new Set()
  const ignored: string[] = gitList(checkout, [
    'ls-files',
    '-z',
    '--others',
    '--ignored',
    '--exclude-standard',
    '--directory',
  ])
  const tooLarge = new Set<string>(
    ignored
      .map((path) => resolve(checkout, path))
      .filter((path) => sizeOf(path, MAX_IGNORED_MB * 1e6, new Set()) > MAX_IGNORED_MB * 1e6),
  )
  if (sizeOf(checkout, MAX_MB * 1e6, tooLarge) > MAX_MB * 1e6)
    throw new UsageError(
      `The working files are over the limit of ${MAX_MB} MB, or some cannot be read. Have git ignore those that the tests do not need.`,
    )
  return tooLarge
}

/** Copies the working files, ignored ones too: tests need `.env` and generated code. Returns what was too large. */
export function copyCheckout(checkout: string, copy: string): string[] {
  const tooLarge: Set<string> = tooLargeIn(checkout)
  const inCopy = (path: string): string =>
    isInside(checkout, path) ? join(copy, relative(checkout, path)) : path
  const installs: string[] = []
  function copyEntry(entry: Dirent, path: string): void {
    if (entry.name === 'node_modules' && existsSync(path)) installs.push(path)
    if (!isCopied(path) || tooLarge.has(path)) return
    if (entry.isDirectory()) copyFolder(path)
    else if (entry.isSymbolicLink())
      symlinkSync(inCopy(resolve(dirname(path), readlinkSync(path))), inCopy(path))
    else if (entry.isFile()) copyFile(path, inCopy(path))
  }
  function copyFolder(folder: string): void {
    mkdirSync(inCopy(folder), { recursive: true })
    for (const entry of readdirSync(folder, { withFileTypes: true }))
      copyEntry(entry, join(folder, entry.name))
  }
  copyFolder(checkout)

  const packages = new InstalledPackages(checkout, copy)
  for (const folder of installs) packages.mirror(folder)
  linkPackagesAbove(checkout, copy)
  shareHistory(checkout, copy)
  return [...tooLarge].map((path) => relative(checkout, path))
}
