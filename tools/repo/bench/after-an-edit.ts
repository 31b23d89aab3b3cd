import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { run } from '@testlevels/harness/scratch-checkout'

const EDITED: Record<string, string> = {
  poller: 'src/core/job/poller-job.ts',
  ipgetter: 'src/core/race.ts',
  users: 'src/core/user-service.ts',
  upload: 'src/core/uploader.ts',
}

/** All of a program's unit tests after a one-line edit in its core, beside vitest with an empty config on one empty test. */
export async function benchAfterAnEdit(checkout: string): Promise<void> {
  const empty: string = join(checkout, 'fixtures')
  mkdirSync(empty)
  writeFileSync(join(empty, 'vitest.config.js'), 'export default {}\n')
  writeFileSync(join(empty, 'empty.test.ts'), "import { test } from 'vitest'\ntest('empty', () => {})\n")

  const vitest: string = join(checkout, 'node_modules/.bin/vitest')
  printHeading('vitest run --project unit, after an edit')
  for (const [program, file] of Object.entries(EDITED)) {
    const folder: string = join(checkout, 'packages', program)
    const unitTests = (): Promise<string> => run(folder, [vitest, 'run', '--project', 'unit'])
    await unitTests()

    const samples: Record<'empty' | 'edited', number[]> = await interleave(5, {
      empty: () => timed(() => run(empty, [vitest, 'run'])),
      edited: () => {
        writeFileSync(join(folder, file), `${readFileSync(join(folder, file), 'utf8')}void 0\n`)
        return timed(unitTests)
      },
    })
    const ratio =
      printSamples(program, samples.edited, 'ms') / printSamples('one empty test', samples.empty, 'ms')
    printTarget(`${program} over the empty test`, ratio, { atMost: 4 })
  }
}
