import { systemClock } from '@testlevels/runtime'
import { bugTracer } from './bug-tracer.ts'
import { Checkout } from '../checkout/checkout.ts'
import { editsOf, revertIfApplied } from './patches.ts'
import { vitestFolders } from '../checkout/vitest-folders.ts'
import { withScratchCopy, type ScratchCopy } from '../runner/scratch-copy.ts'
import type { Bug } from './bug.ts'
import { judgeBugs, type PreparedBug } from './judge-bugs.ts'
import type { Matrix } from '../report/results.ts'
import { type StartVitest, startVitestChild } from '../runner/start-vitest.ts'
import type { Edits } from '../runner/suite.ts'
import type { Tracer } from './trace.ts'

export interface TryBugsOptions {
  /** A folder of the repository. By default, the working directory. */
  cwd?: string
  /** A shell command that builds the code. It runs in the root of the scratch copy, after each edit. */
  build?: string | undefined
  /** The vitest projects to run, in the order of the columns. By default, all of them. */
  levels?: readonly string[]
  /** Says whether a test file could notice an edit of a file. Both are relative to the root. By default, any can. */
  canNotice?: (testFile: string, editedFile: string) => boolean
  /**
   * Slow levels, whose code all runs in Node.js. A file of theirs is spared a bug if its clean run never enters the
   * block that the bug edits. By default, none.
   */
  trace?: readonly string[]
  /** Rejects if a test fails without a bug. By default, that test is set aside. */
  requireGreen?: boolean
  /** Stops each bug at the first of the levels that catches it. By default, every level is tried. */
  firstCatch?: boolean
  /** Takes a test's first failure for a catch. By default it must fail twice, as a hang always must. */
  failOnce?: boolean
  progress?: (line: string) => void
  signal?: AbortSignal
}

/**
 * Applies each bug to a scratch copy of the repository, and sees which levels of test catch it.
 *
 * @example
 * const matrix = await tryBugs([readPatch('off-by-one.patch')], { progress: console.error })
 * console.log(formatTable(matrix))
 */
export async function tryBugs(bugs: Bug[], options: TryBugsOptions = {}): Promise<Matrix> {
  return tryBugsWith(startVitestChild, bugs, options)
}

export async function tryBugsWith(
  startVitest: StartVitest,
  bugs: Bug[],
  options: TryBugsOptions,
): Promise<Matrix> {
  const { cwd = '.', build, progress = () => {}, signal = new AbortController().signal } = options
  const checkout = new Checkout(cwd)
  const { root } = checkout
  const folders: string[] = vitestFolders(root, checkout.files())
  return withScratchCopy(root, { build, signal, progress, clock: systemClock, startVitest }, async (copy) => {
    for (const bug of bugs) {
      if (revertIfApplied(copy, bug))
        progress(`Your files already hold ${bug.id}, so it is undone in the scratch copy`)
    }
    progress('Finding the tests that each bug can affect')
    await copy.findTests(folders)
    const prepared: PreparedBug[] = bugs.map((bug) => prepare(copy, bug, options))
    const tracer: Tracer<PreparedBug> | undefined = options.trace && bugTracer(copy, prepared, options.trace)
    return judgeBugs(copy, prepared, {
      ...options,
      progress,
      tracer,
      textOf: copy.textOf,
      clock: systemClock,
    })
  })
}

function prepare(copy: ScratchCopy, bug: Bug, { canNotice = () => true }: TryBugsOptions): PreparedBug {
  const edits: Edits | Error = editsOf(copy, bug)
  const edited: string[] = edits instanceof Error ? [] : [...edits.keys()]
  return { bug, edits, files: copy.files.filter((test) => edited.some((file) => canNotice(test.file, file))) }
}
