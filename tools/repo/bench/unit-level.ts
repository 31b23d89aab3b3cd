import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { run } from '@testlevels/harness/scratch-checkout'

/** Every unit test in one run from the root, beside vitest with an empty config on one empty test. */
export async function benchUnitLevel(checkout: string): Promise<void> {
  const empty: string = join(checkout, 'fixtures')
  mkdirSync(empty)
  writeFileSync(join(empty, 'vitest.config.js'), 'export default {}\n')
  writeFileSync(join(empty, 'empty.test.ts'), "import { test } from 'vitest'\ntest('empty', () => {})\n")

  const vitest: string = join(checkout, 'node_modules/.bin/vitest')
  const samples: Record<'empty' | 'all', number[]> = await interleave(7, {
    empty: () => timed(() => run(empty, [vitest, 'run'])),
    all: () => timed(() => run(checkout, [vitest, 'run', '--project', 'unit'])),
  })

  printHeading('vitest run --project unit, from the root')
  const ratio =
    printSamples('every unit test', samples.all, 'ms') / printSamples('one empty test', samples.empty, 'ms')
  printTarget('every unit test over the empty one', ratio, { atMost: 10 })
}
