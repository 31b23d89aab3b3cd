import { systemClock } from '@testlevels/runtime'
import { Checkout } from '../checkout/checkout.ts'
import { removeAbandoned } from '../runner/scratch-folder.ts'
import { vitestFolders } from '../checkout/vitest-folders.ts'
import { withScratchCopy, type ScratchCopyOptions } from '../runner/scratch-copy.ts'
import type { FileVersions } from '../diff/changed-file.ts'
import { judgeChange } from '../judge/judge-change.ts'
import { type ChangeReport, untriedVerdict } from '../judge/verdicts.ts'
import { type Plan, planChange } from '../parts/plan.ts'
import { type Shard, shardOf } from '../parts/shard.ts'

export interface TryChangeOptions extends Omit<ScratchCopyOptions, 'clock'> {
  cwd: string
  base?: string | undefined
  exclude: string[]
  allLevels: boolean
  shard: Shard
}

/** Judges the difference between the working tree and the merge base. */
export async function tryChange(options: TryChangeOptions): Promise<ChangeReport> {
  const { cwd, base, exclude, allLevels, shard, progress } = options
  const checkout = new Checkout(cwd)
  const folders: string[] = vitestFolders(checkout.root)
  const mergeBase: string = checkout.mergeBase(base)
  const changed: FileVersions[] = checkout.changesSince(mergeBase, exclude)
  progress(`Files changed since ${mergeBase.slice(0, 7)}: ${changed.length}`)

  // Until vitest has started, tests are known only by their names. That is enough to see if anything must run.
  const isNamedInCode = (file: string): boolean => checkout.isNamedInCode(file)
  const draft: Plan = planChange(changed, { isNamedInCode })
  if (needsNoRun(draft)) {
    removeAbandoned()
    return untriedReport(shareOf(draft, shard))
  }

  return withScratchCopy(checkout.root, { ...options, clock: systemClock }, async (copy) => {
    await copy.findTests(folders)
    const tookTestForSource: boolean = draft.source.some(({ file }) => copy.testPaths.has(file))
    const plan: Plan = tookTestForSource
      ? planChange(changed, { isNamedInCode, testFiles: copy.testPaths })
      : draft
    return judgeChange(copy, shareOf(plan, shard), {
      allLevels,
      judgeTests: shard.index === 1,
      textOf: copy.textOf,
      progress,
      clock: systemClock,
    })
  })
}

const needsNoRun = ({ tests, parts }: Plan): boolean =>
  tests.length === 0 && parts.every(({ action }) => action === 'none')

const shareOf = (plan: Plan, shard: Shard): Plan => ({ ...plan, parts: shardOf(plan.parts, shard) })

function untriedReport({ parts, leftOut }: Plan): ChangeReport {
  return { changes: parts.map(untriedVerdict), tests: [], setAside: [], leftOut, levelSeconds: {} }
}
