import { existsSync, lstatSync, readFileSync, realpathSync, type Stats } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import type { FileVersions } from '../diff/changed-file.ts'
import { TOO_LARGE_REMEDY } from '../parts/plan.ts'
import { tryGit, git, GitError, gitList, pathOfStat } from './git.ts'

const MAX_FILES = 1000
const MAX_CHANGED_MB = 100
const USUAL_BRANCHES = ['main', 'master', 'trunk', 'develop']
const SCRIPTS = ['*.js', '*.mjs', '*.cjs', '*.jsx', '*.ts', '*.mts', '*.cts', '*.tsx']
const NOT_INSTALLED = ':(exclude,glob)**/node_modules'
/** The entries of `--raw`, which come first. Unlike those of `--numstat`, they name files that are only touched too. */
const RAW_ENTRY = /:(\d+) [^\0]+\0([^\0]+)\0/gy

const remoteAndLocal = (branch: string): string[] => [`origin/${branch}`, branch]

/** The user's repository. It is only ever read. */
export class Checkout {
  readonly root: string

  constructor(folder: string) {
    try {
      this.root = realpathSync(git(folder, ['rev-parse', '--show-toplevel']).toString().replace(/\n$/, ''))
    } catch (error) {
      if (!(error instanceof GitError)) throw error
      throw new UsageError(`Run this inside a git repository. git says: ${error.message}`, { cause: error })
    }
  }

  /** The commit at which this branch left `base`, which is by default the default branch. */
  mergeBase(base: string = this.#defaultBranch()): string {
    const found: string | undefined = tryGit(this.root, ['merge-base', '--end-of-options', base, 'HEAD'])
    if (found) return found
    const deepen: string =
      tryGit(this.root, ['rev-parse', '--is-shallow-repository']) === 'true'
        ? ' This clone is shallow: run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.'
        : ''
    throw new UsageError(
      this.#commitOf(base)
        ? `HEAD and ${base} have no merge base.${deepen || ' Name another with --base.'}`
        : `There is no branch or commit "${base}". Fetch it, or name another with --base.${deepen}`,
    )
  }

  /** The regular files that differ between a commit and the working tree, untracked ones included. */
  changesSince(commit: string, exclude: string[] = []): FileVersions[] {
    const excluded: string[] = exclude.flatMap((glob) => [
      `:(exclude,glob)${glob}`,
      `:(exclude,glob)${glob}/**`,
    ])
    const paths: string[] = ['--', '.', NOT_INSTALLED, `${NOT_INSTALLED}/**`, ...excluded]
    // Not `git diff`, which writes to the index.
    const diff: string = git(this.root, [
      'diff-index',
      '--raw',
      '--numstat',
      '-z',
      '--no-renames',
      commit,
      ...paths,
    ]).toString()
    const existed = new Set<string>(
      [...diff.matchAll(RAW_ENTRY)].flatMap(([, oldMode = '', file = '']) =>
        oldMode.startsWith('100') ? file : [],
      ),
    )
    const files = new Set<string>([
      ...diff.replace(RAW_ENTRY, '').split('\0').filter(Boolean).map(pathOfStat),
      ...gitList(this.root, ['ls-files', '-z', '--others', '--exclude-standard', ...paths]),
    ])
    const stats = (file: string): Stats | undefined =>
      lstatSync(join(this.root, file), { throwIfNoEntry: false })
    if (files.size > MAX_FILES)
      throw new UsageError(
        `The change has ${files.size} files, and the limit is ${MAX_FILES}. ${TOO_LARGE_REMEDY}`,
      )
    if ([...files].reduce((sum, file) => sum + (stats(file)?.size ?? 0), 0) > MAX_CHANGED_MB * 1e6)
      throw new UsageError(
        `The changed files are over the limit of ${MAX_CHANGED_MB} MB. ${TOO_LARGE_REMEDY}`,
      )

    return [...files].toSorted().flatMap((file) => {
      const today: Stats | undefined = stats(file)
      if (today?.isSymbolicLink()) return []
      const after: Buffer | undefined = today?.isFile() ? readFileSync(join(this.root, file)) : undefined
      // With its filters, a file has the line ends that it would have on disk.
      const before: Buffer | undefined = existed.has(file)
        ? git(this.root, ['cat-file', '--filters', `${commit}:${file}`])
        : undefined
      return before === after || (before && after?.equals(before)) ? [] : { file, before, after }
    })
  }

  /** The working files that git does not ignore. With globs, those that match one, or lie in a folder that does. */
  files(globs = ['**']): string[] {
    // As in .gitignore, a name without a slash matches at any depth.
    const paths: string[] = globs
      .map((glob) => (glob.includes('/') ? glob.replace(/\/$/, '') : `**/${glob}`))
      .flatMap((glob) => [`:(glob)${glob}`, `:(glob)${glob}/**`])
    const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--']
    return globs.length === 0 ? [] : gitList(this.root, [...listing, ...paths, `${NOT_INSTALLED}/**`])
  }

  /** Whether a string in a script ends in the file's name. A script of another package must give its folder too. */
  isNamedInCode(file: string): boolean {
    let folder: string = dirname(file)
    while (folder !== '.' && !existsSync(join(this.root, folder, 'package.json'))) folder = dirname(folder)
    return (
      this.#hasStringEnding(basename(file), folder) ||
      (folder !== '.' && this.#hasStringEnding(file.split('/').slice(-2).join('/'), '.'))
    )
  }

  #hasStringEnding(ending: string, folder: string): boolean {
    const patterns: string[] = ["'", '"', '`'].flatMap((quote) => ['-e', ending + quote])
    const search: string[] = ['grep', '--quiet', '--untracked', '--fixed-strings', ...patterns]
    return tryGit(join(this.root, folder), [...search, '--', ...SCRIPTS, NOT_INSTALLED]) !== undefined
  }

  #commitOf(name: string): string | undefined {
    return tryGit(this.root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`])
  }

  #defaultBranch(): string {
    // With none of them, `mergeBase` says that the usual one is missing.
    return (
      this.#firstBranch(['origin/HEAD', ...USUAL_BRANCHES.flatMap(remoteAndLocal)]) ??
      this.#firstBranch(
        tryGit(this.root, ['config', 'init.defaultBranch'])?.split('\n').flatMap(remoteAndLocal) ?? [],
      ) ??
      'main'
    )
  }

  #firstBranch(names: string[]): string | undefined {
    const commits: string = names.map((name) => `${name}^{commit}\n`).join('')
    const types: string[] =
      tryGit(this.root, ['cat-file', '--batch-check=%(objecttype)'], commits)?.split('\n') ?? []
    return names[types.indexOf('commit')]
  }
}
