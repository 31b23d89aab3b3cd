// Runs `test-matrix change` on commits of any checkout, beside the plain way: a whole run for each part. The
// two share the parts, and nothing of how a verdict is reached.
import { spawnSync } from 'node:child_process'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { printHeading, printSamples, printTarget, summarize } from '@testlevels/harness/benchmark'
import { git } from '@testlevels/harness/working-copy'
import { Checkout } from '../src/checkout/checkout.ts'
import type { ChangeReport } from '../src/judge/verdicts.ts'
import { planChange } from '../src/parts/plan.ts'
import { plainVerdict, type Project, type Statuses, wholeRun } from './oracle.ts'

interface Sample {
  pairs: { place: string; tool: string; plain: string }[]
  toolSeconds: number
  /** A whole run for each part. The clean run that it needs too is not counted. */
  plainSeconds: number
  cleanSeconds: number
}

const CLI: string = join(import.meta.dirname, '../dist/cli.js')
const USAGE = 'Usage: pnpm copy <installed checkout> <commit...> [--build CMD] [--folder DIR]...'

function timed<Result>(work: () => Result): [result: Result, seconds: number] {
  const start: number = performance.now()
  return [work(), (performance.now() - start) / 1000]
}

function runTool({ checkout, build }: Project): ChangeReport {
  const args: string[] = [CLI, 'change', '--base=HEAD~', '--json', ...(build ? ['--build', build] : [])]
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: checkout, encoding: 'utf8' })
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout)
}

function compare(project: Project): Sample {
  const [{ changes }, toolSeconds] = timed(() => runTool(project))
  const checkout = new Checkout(project.checkout)
  const { parts } = planChange(checkout.changesSince('HEAD~'), {
    isNamedInCode: (file) => checkout.isNamedInCode(file),
  })
  const [clean, cleanSeconds] = timed((): Statuses => wholeRun(project))

  let plainSeconds = 0
  const pairs: Sample['pairs'] = parts.map(({ file, line, action, edits }, index) => {
    const [plain, seconds] = timed(() => plainVerdict(project, clean, edits))
    // A part without behaviour is run to check that verdict, but the plain way is not charged for it.
    if (action !== 'none') plainSeconds += seconds
    return { place: `${file}:${line}`, tool: changes[index]?.verdict ?? 'missing', plain }
  })
  return { pairs, toolSeconds, plainSeconds, cleanSeconds }
}

function measure(project: Project, commit: string): Sample {
  git(project.checkout, ['checkout', '--quiet', '--detach', commit])
  const sample: Sample = compare(project)
  console.log(
    `  ${commit}: ${sample.toolSeconds.toFixed(1)} s, the plain way ${sample.plainSeconds.toFixed(1)} s after a clean run of ${sample.cleanSeconds.toFixed(1)} s`,
  )
  for (const { place, tool, plain } of sample.pairs)
    console.log(`    ${place}: ${tool}, the plain way ${plain}`)
  return sample
}

function printTotals(samples: Sample[]): void {
  const pairs: Sample['pairs'] = samples.flatMap((sample) => sample.pairs)
  const count = (verdict: string): number => pairs.filter(({ tool }) => tool === verdict).length
  for (const verdict of ['caught', 'survived', 'inconclusive', 'no-behaviour'])
    console.log(`  ${verdict}: ${count(verdict)}`)
  const contradictions: number = pairs.filter(
    ({ tool, plain }) => tool !== 'inconclusive' && plain !== tool.replace('no-behaviour', 'survived'),
  ).length
  printTarget('the number of verdicts that contradict the plain way', contradictions, { atMost: 0 })
  printTarget('the share that is inconclusive, in %', (100 * count('inconclusive')) / pairs.length, {
    atMost: 10,
  })

  const run: Sample[] = samples.filter((sample) => sample.pairs.some(({ tool }) => tool !== 'no-behaviour'))
  printSamples(
    'test-matrix',
    run.map(({ toolSeconds }) => toolSeconds),
    's',
  )
  printSamples(
    'the plain way',
    run.map(({ plainSeconds }) => plainSeconds),
    's',
  )
  const gain: number = summarize(
    run.map(({ toolSeconds, plainSeconds }) => plainSeconds / toolSeconds),
  ).median
  console.log(`  the median commit is judged ${gain.toFixed(1)} times as fast`)
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { build: { type: 'string' }, folder: { type: 'string', multiple: true, default: ['.'] } },
})
const [path, ...commits] = positionals

if (path === undefined || commits.length === 0) console.log(`Nothing to measure. ${USAGE}`)
else {
  const project: Project = {
    checkout: resolve(process.env.INIT_CWD ?? '.', path),
    folders: values.folder,
    build: values.build,
  }
  if (git(project.checkout, ['status', '--porcelain']))
    throw new Error(`${path} has uncommitted work, which this could lose`)
  printHeading(`test-matrix change in ${path}`)
  printTotals(commits.map((commit) => measure(project, commit)))
}
