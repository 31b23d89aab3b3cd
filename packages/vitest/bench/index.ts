// What the guard, and levels() with it, add to a whole run of someone's unit tests.
// Each argument is a folder in which `vitest run` works: installed, built, and with no projects of its own.
import { deepStrictEqual } from 'node:assert'
import { globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import {
  interleave,
  printHeading,
  printSamples,
  printTarget,
  summarize,
  timed,
} from '@testlevels/harness/benchmark'
import { Program } from '@testlevels/harness/program'

const DIST: string = join(import.meta.dirname, '../dist')
const SIDES = {
  plain: '{}',
  guard: `{ setupFiles: [${JSON.stringify(join(DIST, 'guard.js'))}] }`,
  levels: "{ projects: levels({ unit: { include: ['**/*.{test,spec}.?(c|m)[jt]s?(x)'] } }) }",
} as const
type Side = keyof typeof SIDES

function configFor(checkout: string, side: Side): string {
  const [own] = globSync(['vitest.config.*', 'vite.config.*'], { cwd: checkout }).toSorted().toReversed()
  return [
    "import { mergeConfig } from 'vitest/config'",
    own ? `import own from ${JSON.stringify(join(checkout, own))}` : 'const own = {}',
    side === 'levels'
      ? `const { levels } = await import(String(${JSON.stringify(join(DIST, 'index.js'))}))`
      : '',
    `export default mergeConfig(own, { test: ${SIDES[side]} })`,
  ].join('\n')
}

async function compare(checkout: string, rounds: number): Promise<void> {
  const scratch: string = mkdtempSync(join(checkout, '.bench-'))
  const report: string = join(scratch, 'report.json')
  let expected: { code: number | null; passed: number; failed: number } | undefined

  const measure = (side: Side) => async (): Promise<number> => {
    const config: string = join(scratch, `${side}.config.mjs`)
    writeFileSync(config, configFor(checkout, side))
    rmSync(report, { force: true })
    const flags = [`--config=${config}`, `--root=${checkout}`, '--reporter=json', `--outputFile=${report}`]
    let code: number | null = null
    const ms: number = await timed(async () => {
      code = (
        await new Program(['node_modules/vitest/vitest.mjs', 'run', ...flags], { cwd: checkout }).exited
      ).code
    })
    const { numPassedTests: passed, numFailedTests: failed } = JSON.parse(readFileSync(report, 'utf8'))
    expected ??= { code, passed, failed }
    deepStrictEqual({ code, passed, failed }, expected, `The results differ on the side "${side}".`)
    return ms
  }

  try {
    await measure('plain')()
    const { plain, guard, levels } = await interleave(rounds, {
      plain: measure('plain'),
      guard: measure('guard'),
      levels: measure('levels'),
    })
    // Each sample is set against the plain one of its own round, which ran under the same load.
    const added = (samples: number[]): number =>
      summarize(samples.map((ms, round) => (ms / (plain[round] ?? Number.NaN) - 1) * 100)).median
    printHeading(`${checkout}: ${expected?.passed} passed and ${expected?.failed} failed on every side`)
    printSamples('as it is', plain, 'ms')
    printSamples('with the guard', guard, 'ms')
    printSamples('with levels()', levels, 'ms')
    printTarget("the guard's cost in percent", added(guard), { atMost: 5 })
    console.log(`  levels(), with the guard, adds ${added(levels).toFixed(1)}%`)
  } finally {
    rmSync(scratch, { recursive: true })
  }
}

const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '15' } },
  allowPositionals: true,
})
if (positionals.length === 0 || !/^[1-9]\d*$/.test(values.rounds)) {
  console.error('Usage: pnpm --filter @testlevels/vitest bench:checkout [--rounds 15] <checkout>...')
  process.exit(2)
}
for (const path of positionals)
  await compare(resolve(process.env.INIT_CWD ?? '.', path), Number(values.rounds))
