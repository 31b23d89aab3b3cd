import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { copyFixtures, type FileResult, type Installation, type Run, runVitest } from './installation.ts'
import { openOutside, type Outside } from './outside.ts'

interface GuardedRun extends Run {
  folder: string
  arrivals: string[]
}

async function runFixture(installation: Installation, name: string, args: string[]): Promise<GuardedRun> {
  const fixtures: string = copyFixtures(installation)
  const folder: string = join(fixtures, name)
  const outside: Outside = await openOutside()
  const run: Run = await runVitest(installation, folder, ['--reporter=default', '--reporter=json', ...args], {
    ...outside.env,
    NODE_OPTIONS: `--require "${join(fixtures, 'guard/early.cjs')}"`,
  })
  return { ...run, folder, arrivals: outside.close() }
}

/** The tests that did not end as their title says: "passes: ..." or "fails: ...", because of the guard. */
function surprises({ assertionResults, message }: FileResult): string[] {
  if (assertionResults.length === 0 || message) return [`the file: ${message}`]
  return assertionResults
    .filter(({ title, status, failureMessages }) =>
      title.startsWith('fails:')
        ? status !== 'failed' || !failureMessages.every((text) => text.includes('A unit test may not'))
        : status !== 'passed',
    )
    .map(({ title, status, failureMessages }) => `${title}: ${status} ${failureMessages.join()}`)
}

/** What the guard promises, from one run of fixtures/guard with `args`. */
export function guardCases(installation: () => Installation, args: string[]): void {
  describe(`the guard, with ${args.join(' ')}`, () => {
    let run: GuardedRun
    beforeAll(async () => {
      run = await runFixture(installation(), 'guard', args)
    })

    test('fails each offender with its target, its line and the remedy', () => {
      const { assertionResults } = run.file('offenders.unit.test.ts')
      const missed: string[] = assertionResults
        .filter(({ meta, location, failureMessages: [message = ''] }) =>
          [
            String(meta.target),
            `Line: ${run.folder}/offenders.unit.test.ts:${location?.line}:`,
            'allow(',
          ].some((part) => !message.includes(part)),
        )
        .map(({ title, failureMessages }) => `${title}: ${failureMessages.join().split('\n    at ')[0]}`)

      expect(missed).toEqual([])
      expect(assertionResults.length).toBeGreaterThan(50)
    })

    test('lets nothing out', () => {
      expect(run.arrivals).toEqual([])
    })

    test.each([
      ['blames only the test that offends, in a hook too, and among concurrent tests', 'blame.unit.test.ts'],
      ['keeps a permission to its own test or block', 'allow.unit.test.ts'],
      ['gives a whole file the permission at its top', 'allow-file.unit.test.ts'],
      ['lets a test read, and use its own memory', 'innocent.unit.test.ts'],
      ['leaves other levels alone', 'free.integration.test.ts'],
    ])('%s', (_, file) => {
      expect(surprises(run.file(file))).toEqual([])
    })

    test('lets vitest save snapshots', () => {
      expect(existsSync(join(run.folder, '__snapshots__/innocent.unit.test.ts.snap'))).toBe(true)
      expect(existsSync(join(run.folder, 'saved/snapshot.txt'))).toBe(true)
    })

    test.each([
      'in-import',
      'in-before-all',
      'in-after-all',
      'in-last-timer',
      'expected-to-fail',
      'skips-itself',
    ])('fails the file %s, whose offence fails no test', (name) => {
      expect(run.file(`${name}.unit.test.ts`)).toMatchObject({
        status: 'failed',
        message: expect.stringContaining('A unit test may not write'),
      })
    })

    test('names the test that offends after its end, and not the one that is running', () => {
      expect(run.file('late.unit.test.ts')).toMatchObject({
        message: expect.stringContaining('Started by: late.unit.test.ts > leaves work behind'),
        assertionResults: [{}, { status: 'passed' }],
      })
    })

    test('fails the run for the import of a file whose tests are all skipped, and for nothing else', () => {
      expect(run.output).toContain('Started by: in-skipped-file.unit.test.ts')
      expect(run.output).toMatch(/Errors +1 error/)
    })
  })
}

export function mswCase(installation: () => Installation, config: string): void {
  test(`the guard lets msw answer, and stops what msw passes on, with ${config}`, async () => {
    const run: GuardedRun = await runFixture(installation(), 'msw', [`--config=${config}`])

    expect(surprises(run.file('msw.unit.test.ts'))).toEqual([])
    expect(run.output).not.toContain('Unhandled')
    expect(run.arrivals).toEqual([])
  })
}

export function jsdomCase(installation: () => Installation, provider: string): void {
  test(`the guard holds under jsdom, and lets ${provider} measure coverage`, async () => {
    const run: GuardedRun = await runFixture(installation(), 'jsdom', [`--coverage.provider=${provider}`])

    expect(surprises(run.file('jsdom.unit.test.ts'))).toEqual([])
    expect(run.output).toMatch(/greet.ts +\| +100/)
    expect(run.output).not.toContain('Unhandled')
    expect(run.arrivals).toEqual([])
  })
}

export function vmPoolCase(installation: () => Installation): void {
  test('the guard leaves alone another level that shares a worker of a vm pool', async () => {
    const args = ['--pool=vmThreads', '--maxWorkers=1', 'blame', 'free']
    const run: GuardedRun = await runFixture(installation(), 'guard', args)

    expect(surprises(run.file('blame.unit.test.ts'))).toEqual([])
    expect(surprises(run.file('free.integration.test.ts'))).toEqual([])
  })
}

export function afterFileCase(installation: () => Installation): void {
  test('the guard fails the run, and names the file, for work that outlives its file', async () => {
    const run: GuardedRun = await runFixture(installation(), 'after-file', ['--no-isolate', '--maxWorkers=1'])

    const [, first] = /(\w+) ran first/.exec(run.output) ?? []
    expect(run.output).toContain(`Started by: ${first}.unit.test.ts`)
    expect(run.output).toMatch(/Tests +2 passed/)
    expect(run).toMatchObject({ code: 1, arrivals: [] })
  })
}
