import { systemClock } from '@testlevels/runtime'
import { Checkout } from '../adapters/checkout.ts'
import { removeAbandoned } from '../adapters/scratch.ts'
import { vitestFolders } from '../adapters/vitest-folders.ts'
import { withWorkbench, type WorkbenchOptions } from '../adapters/workbench.ts'
import type { Versions } from '../core/changed-file.ts'
import { type ChangeReport, judgeChange, unjudged } from '../core/judge-change.ts'
import { type Plan, planChange } from '../core/plan.ts'
import { type Shard, shardOf } from '../core/shard.ts'

export interface TryChangeOptions extends Omit<WorkbenchOptions, 'clock'> {
  cwd: string
  base?: string | undefined
  exclude: string[]
  allLevels: boolean
  shard: Shard
}

/** Judges the difference between the working tree and the merge base. */
export async function tryChange(
  options: TryChangeOptions,
  lend: typeof withWorkbench = withWorkbench,
): Promise<ChangeReport> {
  const { cwd, base, exclude, allLevels, shard, progress } = options
  const checkout = new Checkout(cwd)
  const folders: string[] = vitestFolders(checkout.root)
  const mergeBase: string = checkout.mergeBase(base)
  const changed: Versions[] = checkout.changesSince(mergeBase, exclude)
  progress(`Files changed since ${mergeBase.slice(0, 7)}: ${changed.length}`)

  const isNamedInCode = (file: string): boolean => checkout.isNamedInCode(file)

  // Without vitest, tests are known only by their names. That is enough to see that there is nothing to run.
  const draft: Plan = planChange(changed, { isNamedInCode })
  if (draft.tests.length === 0 && draft.parts.every(({ action }) => action === 'none')) {
    removeAbandoned()
    const { parts, leftOut } = draft
    return {
      changes: shardOf(parts, shard).map(unjudged),
      tests: [],
      setAside: [],
      leftOut,
      levelSeconds: {},
    }
  }

  return lend(checkout.root, { ...options, clock: systemClock }, async (bench) => {
    await bench.findTests(folders)
    const misjudged: boolean = draft.source.some(({ file }) => bench.testPaths.has(file))
    const plan: Plan = misjudged ? planChange(changed, { isNamedInCode, testFiles: bench.testPaths }) : draft
    return judgeChange(
      bench,
      { ...plan, parts: shardOf(plan.parts, shard) },
      {
        allLevels,
        judgeTests: shard.index === 1,
        textOf: bench.textOf,
        progress,
        clock: systemClock,
      },
    )
  })
}
