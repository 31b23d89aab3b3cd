import { readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { type Bug, parseBug } from './bug.ts'
import { summarize } from '../diff/module-summary.ts'
import type { Edits } from '../runner/suite.ts'
import { isScript } from '../diff/syntax.ts'
import { tryGit, git, GitError, gitList, pathOfStat } from '../checkout/git.ts'
import type { ScratchCopy } from '../runner/scratch-copy.ts'

const MAX_PATCH_MB = 10
const MAX_BUGS = 1000
const PATCH = /\.(patch|diff)$/i

/**
 * Reads a bug from a file that holds an optional sentence, and then the output of `git diff`.
 *
 * @example
 * const bug = readPatch('bugs/off-by-one.patch', 'off-by-one')
 */
export function readPatch(file: string, id: string = basename(file)): Bug {
  const stats: Stats | undefined = statSync(file, { throwIfNoEntry: false })
  if (!stats || stats.isDirectory()) throw new UsageError(`There is no patch file at ${file}`)
  if (stats.size > MAX_PATCH_MB * 1e6) throw new UsageError(`${file} is over the limit of ${MAX_PATCH_MB} MB`)
  return parseBug(id, readFileSync(file))
}

/**
 * Reads patch files, and those at any depth in folders. A bug's id is its file's name without the ending.
 *
 * @example
 * const bugs = readPatches(['bugs', 'my.diff'])
 */
export function readPatches(paths: string[]): Bug[] {
  const files: string[] = paths.flatMap((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path
    const names: string[] = readdirSync(path, { recursive: true, encoding: 'utf8' }).filter((name) =>
      PATCH.test(name),
    )
    if (names.length === 0) throw new UsageError(`${path} holds no .patch or .diff file`)
    return names.toSorted().map((name) => join(path, name))
  })
  if (files.length > MAX_BUGS)
    throw new UsageError(`There are ${files.length} patches, and the limit is ${MAX_BUGS}`)
  return [...new Set(files)].map((file) => readPatch(file, basename(file).replace(PATCH, '')))
}

function applyCommand({ diff }: Bug): string[] {
  // `git diff --no-prefix` leaves out the a/ and b/ that are stripped by default.
  const strip: string = /^diff --git (\S+) \1$/m.test(diff) ? '-p0' : '-p1'
  return ['apply', '--whitespace=nowarn', strip]
}

/** Reverts a bug in the copy if the files hold it, as they do right after `git diff > my.diff`. */
export function revertIfApplied({ root }: ScratchCopy, bug: Bug): boolean {
  return tryGit(root, [...applyCommand(bug), '--reverse'], bug.diff) !== undefined
}

function apply(root: string, bug: Bug): void {
  if (tryGit(root, applyCommand(bug), bug.diff) !== undefined) return
  // The patch has lost its CRs, which the file may have.
  git(root, [...applyCommand(bug), '--ignore-whitespace'], bug.diff)
}

/** What a bug makes of the files, or why it cannot be tried. The copy is left as it was. */
export function editsOf({ root, working }: ScratchCopy, bug: Bug): Edits | Error {
  try {
    // A file that the patch renames shows under its old name only in reverse.
    const files: string[] = [[], ['--reverse']]
      .flatMap((flags) => gitList(root, [...applyCommand(bug), ...flags, '--numstat', '-z'], bug.diff))
      .map(pathOfStat)
    const snapshot = (): Edits => new Map(files.map((file) => [file, working.read(file)]))
    const before: Edits = snapshot()
    apply(root, bug)
    const edits: Edits = snapshot()
    for (const [file, content] of before) working.write(file, content)

    const parses = (file: string, version: Edits): boolean =>
      summarize(file, String(version.get(file))) !== undefined
    const broken: string | undefined = files.find(
      (file) => isScript(file) && parses(file, before) && !parses(file, edits),
    )
    return broken === undefined ? edits : new Error(`it does not build: ${broken} has a syntax error`)
  } catch (error) {
    if (!(error instanceof GitError)) throw error
    return new Error(`it does not apply:\n${error.message}`, { cause: error })
  }
}
