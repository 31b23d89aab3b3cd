import type { Node, Program } from 'oxc-parser'
import type { Baseline } from './baseline.ts'
import { ChangedFile, type Versions } from './changed-file.ts'
import type { Plan } from './plan.ts'
import { type Catch, failedToLoad } from './search.ts'
import type { Edits, FileRun, Suite, TestFile, TestResult } from './suite.ts'
import { lineFinder, parse, walk } from './syntax.ts'

export interface TestVerdict {
  file: string
  name: string
  verdict: 'fails-without' | 'passes-either-way' | 'inconclusive'
  reason?: string
}

export interface JudgedTest extends Catch, Omit<TestVerdict, 'file'> {}

const asBefore = (files: Versions[]): Edits => new Map(files.map(({ file, before }) => [file, before]))

/** The test files that the change touches, itself or through its snapshots. */
export function changedTestFiles(suite: Suite, { tests }: Plan): TestFile[] {
  const touched = new Set<string>(tests.map(({ file }) => file.replace(/__snapshots__\/(.*)\.snap$/, '$1')))
  return suite.files.filter(({ file }) => touched.has(file))
}

/** Returns the function that says whether the change edits the test that is declared at a line. */
function editFinder(versions: Versions | undefined): (line: number | undefined) => boolean {
  const program: Program | undefined = versions && parse(versions.file, String(versions.after))
  if (!versions || !program) return () => false
  const changed = new ChangedFile(versions)
  const lineAt: (offset: number) => number = lineFinder(String(versions.after))
  const calls: { first: number; last: number; body: number }[] = []
  walk(program, (node) => {
    const body: Node | undefined =
      node.type === 'CallExpression'
        ? node.arguments.slice(1).find(({ type }) => type.includes('Function'))
        : undefined
    if (body) calls.push({ first: lineAt(node.start), last: lineAt(node.end - 1), body: lineAt(body.start) })
  })

  return (line = 0) => {
    const { first = 0, last = -1 } =
      calls.findLast((call) => call.first < line && line - 1 <= call.body) ?? {}
    const inside: ChangedFile['hunks'] = changed.hunks.filter(
      ({ start, added }) => start <= last && start + added.length > first,
    )
    return changed.differsWithout(new Set(inside))
  }
}

function verdictOf(
  baseline: Baseline,
  { testFile, name }: Catch,
  runs: (FileRun | undefined)[],
): Omit<TestVerdict, 'file' | 'name'> {
  const [first, second] = runs.map((run) => run?.tests.find((test) => test.name === name))
  const unsure = (reason: string): Omit<TestVerdict, 'file' | 'name'> => ({ verdict: 'inconclusive', reason })
  if (first?.state === 'failed' && second?.state === 'passed') baseline.markFlaky(testFile, name)
  if (baseline.excused(testFile).includes(name)) return unsure('it does not reliably pass with the change')
  if (first?.state === 'passed') return { verdict: 'passes-either-way' }
  if (first?.state === 'failed' && failedToLoad(first)) return unsure(`without the change: ${first.message}`)
  if (first?.state === 'failed' && second?.state === 'failed') return { verdict: 'fails-without' }
  return unsure(
    `without the change it does not run: ${runs[0]?.loadError ?? 'its file hangs, crashes or skips it'}`,
  )
}

/** Runs each new or changed test without the whole change to the source. */
export async function judgeNewTests(suite: Suite, baseline: Baseline, plan: Plan): Promise<JudgedTest[]> {
  const files: TestFile[] = changedTestFiles(suite, plan)
  const versionsOf = (file: string): Versions | undefined => plan.tests.find((test) => test.file === file)
  const run = async (edits: Edits, some: TestFile[]): Promise<Map<TestFile, FileRun>> => {
    const runs: FileRun[] = await suite.run(edits, some, { limitMs: (file) => baseline.limitMs(file) })
    return new Map(runs.map((result) => [result.testFile, result]))
  }
  const undone: Edits = asBefore(plan.source)
  const first: Map<TestFile, FileRun> = await run(undone, files)
  const fails = (test: TestResult): boolean => test.state === 'failed'
  const second: Map<TestFile, FileRun> = await run(
    undone,
    files.filter((file) => first.get(file)?.tests.some(fails)),
  )
  // A test that a loop or a table makes is known only by its name, so the old files are asked for theirs.
  const old: Map<TestFile, FileRun> = await run(
    asBefore([...plan.source, ...plan.tests]),
    files.filter(({ file }) => versionsOf(file)?.before),
  )

  return files.flatMap((testFile) => {
    const versions: Versions | undefined = versionsOf(testFile.file)
    const oldNames = new Set<string>(old.get(testFile)?.tests.map(({ name }) => name))
    const isEdited: (line: number | undefined) => boolean = editFinder(versions)
    return (baseline.of(testFile)?.tests ?? []).flatMap(({ name, state, line }) => {
      const runs: (FileRun | undefined)[] = [first.get(testFile), second.get(testFile)]
      const judged: JudgedTest = { testFile, name, ...verdictOf(baseline, { testFile, name }, runs) }
      const isNew: boolean =
        oldNames.size > 0 ? !oldNames.has(name) : versions !== undefined && !versions.before
      // A test whose data or snapshot alone has changed shows by failing.
      const counts: boolean = isNew || judged.verdict === 'fails-without' || isEdited(line)
      return counts && state !== 'skipped' ? judged : []
    })
  })
}
