import { realpathSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { systemClock, UsageError } from '@testlevels/runtime'
import { Checkout } from '../checkout/checkout.ts'
import { isInside } from '../checkout/real-paths.ts'
import { trailerReader } from '../checkout/trailers.ts'
import { foldersFor, vitestFolders } from '../checkout/vitest-folders.ts'
import type { FileVersions } from '../diff/changed-file.ts'
import { changesBehaviour, judgeChange, untriedReport } from '../judge/judge-change.ts'
import type { ChangeReport } from '../judge/verdicts.ts'
import { markAccepted } from '../parts/accepted.ts'
import type { Part } from '../parts/part.ts'
import { type Plan, planChange, type PlanOptions } from '../parts/plan.ts'
import { type Shard, shardOf } from '../parts/shard.ts'
import { withScratchCopy, type ScratchCopyOptions } from '../runner/scratch-copy.ts'
import { removeAbandoned } from '../runner/scratch-folder.ts'
import type { TestFile } from '../runner/suite.ts'

export interface TryChangeOptions extends Omit<ScratchCopyOptions, 'clock'> {
  cwd: string
  base?: string | undefined
  exclude: string[]
  /** Globs, and the word `logging`. */
  include: string[]
  /** The only folders or files whose tests count. With none, all tests do. */
  tests: string[]
  allLevels: boolean
  shard: Shard
}

/** Judges the difference between the working tree and the merge base. */
export async function tryChange(options: TryChangeOptions): Promise<ChangeReport> {
  const { cwd, base, exclude, include, allLevels, shard, progress } = options
  const checkout = new Checkout(cwd)
  const tests: string[] = options.tests.map((path) =>
    relative(checkout.root, resolve(realpathSync(cwd), path)),
  )
  const files: string[] = checkout.files()
  const folders: string[] = foldersFor(vitestFolders(checkout.root, files), tests)
  const mergeBase: string = checkout.mergeBase(base)
  const changed: FileVersions[] = checkout.changesSince(mergeBase, exclude)
  progress(`Files changed since ${mergeBase.slice(0, 7)}: ${changed.length}`)

  const known: PlanOptions = {
    isNamedInCode: (file) => checkout.isNamedInCode(file),
    files,
    included: new Set(checkout.files(include.filter((word) => word !== 'logging'))),
    includesLogging: include.includes('logging'),
  }
  // Until vitest has started, tests are known only by their names. That is enough to see if anything must run.
  const draft: Plan = planChange(changed, known)
  if (draft.tests.length === 0 && !changesBehaviour(draft)) {
    removeAbandoned()
    return untriedReport(draft, shareOf(draft, shard))
  }

  return withScratchCopy(checkout.root, { ...options, clock: systemClock }, async (copy) => {
    await copy.findTests(folders)
    if (tests.length > 0) copy.files = onlyBelow(tests, copy.files)
    const tookTestForSource: boolean = draft.source.some(({ file }) => copy.testPaths.has(file))
    const plan: Plan = tookTestForSource
      ? planChange(changed, { ...known, testFiles: copy.testPaths })
      : draft
    markAccepted(plan.parts, plan.files, {
      acceptedLines: trailerReader(checkout.root, mergeBase, progress),
      warn: progress,
    })
    const report: ChangeReport = await judgeChange(copy, plan, {
      parts: shareOf(plan, shard),
      allLevels,
      judgeTests: shard.index === 1,
      files,
      textOf: copy.textOf,
      progress,
      clock: systemClock,
    })
    return tests.length > 0 ? { ...report, onlyTests: tests } : report
  })
}

function onlyBelow(paths: string[], files: TestFile[]): TestFile[] {
  const holds = (path: string, { file }: TestFile): boolean => path === '' || isInside(path, file)
  const empty: string | undefined = paths.find((path) => !files.some((file) => holds(path, file)))
  if (empty !== undefined) throw new UsageError(`vitest finds no test file in "${empty}". Correct --tests.`)
  return files.filter((file) => paths.some((path) => holds(path, file)))
}

const outermost = (part: Part): Part => (part.parent ? outermost(part.parent) : part)

/** A part goes to the shard of the part around it, on whose verdict it waits. */
function shareOf({ parts }: Plan, shard: Shard): Part[] {
  const own = new Set<Part>(
    shardOf(
      parts.filter(({ parent }) => !parent),
      shard,
    ),
  )
  return parts.filter((part) => own.has(outermost(part)))
}
