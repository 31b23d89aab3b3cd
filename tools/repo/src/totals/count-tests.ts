import { type Outcome, outcomeOf, type TestReport } from './test-report.ts'

export interface Step {
  name: string
  passed: boolean
  reports: TestReport[]
}

// When a test ran in several steps, the later of these stands.
const PRECEDENCE: Outcome[] = ['skipped', 'passed', 'failed']

function* outcomes({ reports }: Step): Generator<[test: string, outcome: Outcome]> {
  for (const { name, assertionResults } of reports.flatMap((report) => report.testResults)) {
    const seen = new Map<string, number>()
    for (const { fullName, status } of assertionResults) {
      // Rows of a table can share a title.
      seen.set(fullName, (seen.get(fullName) ?? 0) + 1)
      yield [`${name} ${fullName} ${seen.get(fullName)}`, outcomeOf({ status })]
    }
  }
}

/** Counts each test once, however often it ran. A step that fails with no failing test counts as one failure. */
export function countTests(steps: Step[]): Record<Outcome, number> {
  const tests = new Map<string, Outcome>()
  for (const step of steps) {
    const results: [string, Outcome][] = [...outcomes(step)]
    if (!step.passed && !results.some(([, outcome]) => outcome === 'failed'))
      results.push([step.name, 'failed'])
    for (const [test, outcome] of results) {
      if (PRECEDENCE.indexOf(outcome) >= PRECEDENCE.indexOf(tests.get(test) ?? 'skipped'))
        tests.set(test, outcome)
    }
  }
  const count = (wanted: Outcome): number =>
    [...tests.values()].filter((outcome) => outcome === wanted).length
  return { passed: count('passed'), failed: count('failed'), skipped: count('skipped') }
}
