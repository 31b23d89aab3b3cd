import { globSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { run } from '@testlevels/harness/scratch-checkout'

/** Each published package's unit tests, beside vitest with no config on one empty test. */
export async function benchUnitLevel(checkout: string): Promise<void> {
  const empty = 'empty'
  mkdirSync(join(checkout, empty))
  writeFileSync(
    join(checkout, empty, 'empty.test.ts'),
    "import { test } from 'vitest'\ntest('empty', () => {})\n",
  )

  const command: string[] = [join(checkout, 'node_modules/.bin/vitest'), 'run', '--project', 'unit']
  const packages: string[] = globSync('packages/*', { cwd: checkout }).toSorted()
  const samples: Record<string, number[]> = await interleave(
    5,
    Object.fromEntries(
      [empty, ...packages].map((folder) => [folder, () => timed(() => run(join(checkout, folder), command))]),
    ),
  )

  printHeading("One package's unit tests")
  const floor: number = printSamples('one empty test', samples[empty] ?? [], 'ms')
  for (const folder of packages) {
    printTarget(`${folder} over the empty test`, printSamples(folder, samples[folder] ?? [], 'ms') / floor, {
      atMost: 2,
    })
  }
}
