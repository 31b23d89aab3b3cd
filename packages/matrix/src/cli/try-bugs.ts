import { systemClock } from '@testlevels/runtime'
import { bugTracer } from '../adapters/bug-tracer.ts'
import { Checkout } from '../adapters/checkout.ts'
import { editsOf, takeOut } from '../adapters/patches.ts'
import { vitestFolders } from '../adapters/vitest-folders.ts'
import { withWorkbench, type Workbench, type WorkbenchOptions } from '../adapters/workbench.ts'
import type { Bug } from '../core/bug.ts'
import { judgeBugs, type PreparedBug } from '../core/judge-bugs.ts'
import type { Matrix } from '../core/results.ts'
import type { Edits } from '../core/suite.ts'
import type { Tracer } from '../core/trace.ts'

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
  const { cwd = '.', build, progress = () => {}, signal = new AbortController().signal } = options
  const { root } = new Checkout(cwd)
  const folders: string[] = vitestFolders(root)
  return withWorkbench(root, { build, signal, progress, clock: systemClock }, (bench) =>
    tryBugsOn(bench, folders, bugs, { ...options, progress }),
  )
}

/** `folders` are those in which vitest is started. */
export async function tryBugsOn(
  bench: Workbench,
  folders: string[],
  bugs: Bug[],
  options: TryBugsOptions & Pick<WorkbenchOptions, 'progress'>,
): Promise<Matrix> {
  const { canNotice = () => true, progress } = options
  for (const bug of bugs) {
    if (takeOut(bench, bug))
      progress(`Your files already hold ${bug.id}, so it is undone in the scratch copy`)
  }
  progress('Finding the tests that each bug can affect')
  await bench.findTests(folders)
  const prepared: PreparedBug[] = bugs.map((bug) => {
    const edits: Edits | Error = editsOf(bench, bug)
    const edited: string[] = edits instanceof Error ? [] : [...edits.keys()]
    return {
      bug,
      edits,
      files: bench.files.filter((test) => edited.some((file) => canNotice(test.file, file))),
    }
  })
  const tracer: Tracer<PreparedBug> | undefined = options.trace && bugTracer(bench, prepared, options.trace)
  return judgeBugs(bench, prepared, { ...options, tracer, textOf: bench.textOf, clock: systemClock })
}
