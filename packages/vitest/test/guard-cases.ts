import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { copyFixtures, type FileResult, type Installation, type Run, runVitest } from './installation.ts'
import { openTargets, type Targets } from './targets.ts'

interface GuardedRun extends Run {
  folder: string
  arrivals: string[]
}

async function runFixture(installation: Installation, name: string, args: string[]): Promise<GuardedRun> {
  const fixtures: string = copyFixtures(installation)
  const folder: string = join(fixtures, name)
  const targets: Targets = await openTargets()
  const run: Run = await runVitest(installation, folder, ['--reporter=default', '--reporter=json', ...args], {
    ...targets.env,
    NODE_OPTIONS: `--require "${join(fixtures, 'guard/early.cjs')}"`,
  })
  return { ...run, folder, arrivals: targets.close() }
}

/** The tests that did not end as their title says. A title that begins with "fails:" must fail because of the guard. */
function unexpectedResults({ assertionResults, message }: FileResult): string[] {
  if (assertionResults.length === 0 || message) return [`the file: ${message}`]
  return assertionResults
    .filter(({ title, status, failureMessages }) =>
      title.startsWith('fails:')
        ? status !== 'failed' || !failureMessages.every((text) => text.includes('A unit test may not'))
        : status !== (title.startsWith('skipped:') ? 'skipped' : 'passed'),
    )
    .map(({ title, status, failureMessages }) => `${title}: ${status} ${failureMessages.join()}`)
}

function failedTests({ assertionResults }: FileResult): string[] {
  return assertionResults.filter(({ status }) => status === 'failed').map(({ title }) => title)
}

function failureOf({ assertionResults }: FileResult, title: string): string {
  return assertionResults.find((test) => test.title === title)?.failureMessages.join('\n') ?? ''
}

/** The names of the refused writes in a message. A fixture writes to `fresh-<name>` to tell them apart. */
function writesIn(message: string): string[] {
  return message.match(/(?<=may not write to .*\/fresh-)[\w-]+/g) ?? []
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

    test('blames only the test that offends, in a hook too, and among concurrent tests', () => {
      expect(unexpectedResults(run.file('blame.unit.test.ts'))).toEqual([])
    })

    test('keeps a permission to its own test or block, from the call on', () => {
      expect(unexpectedResults(run.file('allow.unit.test.ts'))).toEqual([])
    })

    test.each([
      ['at its top', 'allow-file.unit.test.ts'],
      ['in a set-up file', 'allow-in-set-up.unit.test.ts'],
    ])('gives a whole file the permission that is asked for %s', (_, file) => {
      expect(unexpectedResults(run.file(file))).toEqual([])
    })

    test('lets a test read, and use its own memory', () => {
      expect(unexpectedResults(run.file('innocent.unit.test.ts'))).toEqual([])
    })

    test('leaves other levels alone', () => {
      expect(unexpectedResults(run.file('free.integration.test.ts'))).toEqual([])
    })

    test('lets vitest save snapshots', () => {
      expect(existsSync(join(run.folder, '__snapshots__/innocent.unit.test.ts.snap'))).toBe(true)
      expect(existsSync(join(run.folder, 'saved/snapshot.txt'))).toBe(true)
    })

    test.each(['lets the error through', 'swallows the error'])(
      'reports a write once for a test that %s',
      (title) => {
        const failure: string = failureOf(run.file('messages.unit.test.ts'), title)

        expect(writesIn(failure)).toEqual(['log'])
        expect(failure).not.toContain('Started by')
      },
    )

    test.each(['lets the error through', 'swallows the error'])(
      'fails each try of a test that %s',
      (title) => {
        expect(writesIn(failureOf(run.file('messages.unit.test.ts'), `${title} at two tries`))).toEqual([
          'log',
          'log',
        ])
      },
    )

    test('prints each violation of a test once, and 10 at most', () => {
      const printed: string = /FAIL .* writes eleven files[^⎯]*/.exec(run.output)?.[0] ?? ''
      const reported: string = failureOf(
        run.file('messages.unit.test.ts'),
        'writes eleven files, the first of them twice',
      )

      expect(writesIn(printed)).toEqual(['1', '2', '3', '4', '5', '6', '7', '8', '9', '10'])
      expect(writesIn(reported)).toEqual(writesIn(printed))
    })

    test('adds the violation to a test that fails for another reason', () => {
      const failure: string = failureOf(run.file('messages.unit.test.ts'), 'also fails for another reason')

      expect(failure).toMatch(/another reason[^]*may not write/)
    })

    test.each(['in-set-up', 'in-import', 'left-by-import', 'in-before-all', 'in-after-all'])(
      'fails the file, and no test, for the write of %s',
      (name) => {
        const file: FileResult = run.file(`${name}.unit.test.ts`)

        expect(file.status).toBe('failed')
        expect(file.message).toContain(`\nStarted by: ${name}.unit.test.ts\n`)
        expect(failedTests(file)).toEqual([])
      },
    )

    test.each([
      ['is expected to fail', 'expected-to-fail.unit.test.ts'],
      ['skips itself', 'skips-itself.unit.test.ts'],
      ['passes at its second try', 'passes-on-retry.unit.test.ts'],
      ['leaves a short timer as the file ends', 'in-last-timer.unit.test.ts'],
    ])('fails the file, and names the test, for the write of a test that %s', (_, name) => {
      const { status, message, assertionResults }: FileResult = run.file(name)

      expect(status).toBe('failed')
      expect(message).toContain(`\nStarted by: ${name} > ${assertionResults[0]?.title}\n`)
    })

    test('names each test that offends after its end, and not the one that is running', () => {
      const file: FileResult = run.file('late.unit.test.ts')

      expect(file.message.match(/(?<=Started by: ).*/g)).toEqual([
        'late.unit.test.ts > cart > leaves work behind',
        'late.unit.test.ts > cart > leaves work and fails',
      ])
      expect(failedTests(file)).toEqual(['leaves work and fails'])
    })

    test('blames the only running test for code that has lost its async context', () => {
      expect(failedTests(run.file('lost-context.unit.test.ts'))).toEqual(['runs alone'])
    })

    test('blames the file for such code when two tests are running, or none', () => {
      expect(writesIn(run.file('lost-context.unit.test.ts').message)).toEqual(['concurrent', 'between'])
    })

    test('fails the run for the import of a file whose tests are all skipped, and for nothing else', () => {
      expect(run.output).toContain('Started by: in-skipped-file.unit.test.ts')
      expect(run.output).toMatch(/Errors +1 error/)
    })
  })
}

export function mswCase(installation: () => Installation, config: string, args: string[] = []): void {
  test(`the guard lets msw answer, and stops what msw passes on, with ${config}`, async () => {
    const run: GuardedRun = await runFixture(installation(), 'msw', [`--config=${config}`, ...args])

    expect(unexpectedResults(run.file('msw.unit.test.ts'))).toEqual([])
    expect(run.output).not.toContain('Unhandled')
    expect(run.arrivals).toEqual([])
  })
}

export function jsdomCase(installation: () => Installation, provider: string): void {
  test(`the guard holds under jsdom and happy-dom, and lets ${provider} measure coverage`, async () => {
    const run: GuardedRun = await runFixture(installation(), 'jsdom', [`--coverage.provider=${provider}`])

    expect(unexpectedResults(run.file('jsdom.unit.test.ts'))).toEqual([])
    expect(failureOf(run.file('happy-dom.unit.test.ts'), 'asks for a relative URL')).toMatch(
      /Line: .*happy-dom.unit.test.ts:7:/,
    )
    expect(run.output).toMatch(/greet.ts +\| +100/)
    expect(run.output).not.toContain('Unhandled')
    expect(run.arrivals).toEqual([])
  })
}

const NO_VM_POOLS = 'vitest’s vm pools need process.memoryUsage(), which Linux cannot give without /proc'

function canMeasureMemory(): boolean {
  try {
    return process.memoryUsage.rss() > 0
  } catch {
    return false
  }
}

export function vmPoolCase(installation: () => Installation): void {
  test('the guard leaves alone another level that shares a worker of a vm pool', async ({ skip }) => {
    skip(!canMeasureMemory(), NO_VM_POOLS)
    const args = ['--pool=vmThreads', '--maxWorkers=1', 'blame', 'free']
    const run: GuardedRun = await runFixture(installation(), 'guard', args)

    expect(unexpectedResults(run.file('blame.unit.test.ts'))).toEqual([])
    expect(unexpectedResults(run.file('free.integration.test.ts'))).toEqual([])
  })
}

export function afterFileCases(installation: () => Installation, args: string[] = []): void {
  const oneWorker: string[] = ['--no-isolate', '--maxWorkers=1', ...args]

  test('the guard fails the run for work that outlives its file, and names who left it', async () => {
    const run: GuardedRun = await runFixture(installation(), 'after-file', oneWorker)

    const [, first] = /(\w+) ran first/.exec(run.output) ?? []
    expect(run.output).toMatch(new RegExp(`fresh-import.\n.*\nStarted by: ${first}.unit.test.ts\n`))
    expect(run.output).toMatch(
      new RegExp(`fresh-test.\n.*\nStarted by: ${first}.unit.test.ts > leaves work\n`),
    )
    expect(run.output).toMatch(/Tests +2 passed/)
    expect(run.output).toMatch(/Errors +2 errors/)
    expect(run.arrivals).toEqual([])
  })

  test('in a vm pool, the guard watches a file’s imports only until the file ends, and its tests after that', async ({
    skip,
  }) => {
    skip(!canMeasureMemory(), NO_VM_POOLS)
    const run: GuardedRun = await runFixture(installation(), 'after-file', ['--pool=vmThreads', ...oneWorker])

    expect(writesIn(run.output).toSorted()).toEqual(['in-time', 'test'])
  })
}
