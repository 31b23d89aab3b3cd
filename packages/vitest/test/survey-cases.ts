import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import type { SurveyedTest } from '../src/survey/results.ts'
import {
  copyFixtures,
  type FileResult,
  type Installation,
  newProject,
  type Outcome,
  runCommand,
  runVitest,
} from './installation.ts'
import { config, PASSES } from './project-files.ts'
import { openTargets, type Targets } from './targets.ts'

/** `survey --accept` of fixtures/survey, and then `run` after an edit, with `args` for vitest. */
export function surveyCases(installation: () => Installation, args: string[]): void {
  describe(`test-levels, with ${args.join(' ')}`, () => {
    let survey: Outcome
    let tests: SurveyedTest[]
    let accepted: string
    let run: Outcome
    let files: FileResult[]

    beforeAll(async () => {
      const folder: string = join(copyFixtures(installation()), 'survey')
      const targets: Targets = await openTargets()
      survey = await runCommand(
        installation(),
        folder,
        ['survey', '--json', '--accept', '--', ...args],
        targets.env,
      )
      if (survey.code !== 0) throw new Error(survey.stderr)
      tests = JSON.parse(survey.stdout).tests
      accepted = readFileSync(join(folder, 'test-levels.json'), 'utf8')
      const flags: string[] = ['--bail=0', '--reporter=json', '--outputFile=report.json', ...args]
      run = await runCommand(installation(), folder, ['run', '--', ...flags], { ...targets.env, EDITED: '1' })
      files = JSON.parse(readFileSync(join(folder, 'report.json'), 'utf8')).testResults
      targets.close()
    })

    const named = (name: string): SurveyedTest[] => tests.filter((each) => each.name === name)
    const kindsOf = (name: string): string[] =>
      named(name).map(({ level, touches }) =>
        [String(level), ...new Set(touches.map(({ kind }) => kind))].join(' '),
      )

    test('the survey gives every act of a test, with its line', () => {
      expect(named('does three things')).toEqual([
        {
          file: 'shop/acts.test.ts',
          name: 'does three things',
          level: 'integration',
          state: 'passed',
          seconds: expect.any(Number),
          touches: [
            { kind: 'write', what: 'write to $TMPDIR/*', line: 'src/acts.ts:12' },
            { kind: 'process', what: 'run true --password ***', line: 'src/acts.ts:13' },
            { kind: 'loopback', what: 'listen on a free port', line: 'src/acts.ts:14' },
          ],
        },
      ])
    })

    test('the survey names the host that a test asks for, and not its address', () => {
      expect(named('leaves the machine')[0]?.touches).toEqual([
        {
          kind: 'network',
          what: expect.stringMatching(/^connect to api.example.test:\d+$/),
          line: 'src/acts.ts:15',
        },
      ])
    })

    test.each([
      ['is pure', ['unit']],
      ['is skipped', ['null']],
      ['has permission', ['integration write']],
      ['touches at its second try', ['integration write']],
      ['touches after its end', ['integration write']],
      ['a block > with another > has both hooks', ['integration loopback write']],
      ['a block > has the outer hook', ['integration loopback']],
      ['side by side > writes', ['integration write']],
      ['side by side > waits', ['unit']],
      ['has a twin', ['integration write', 'unit']],
      ['imports a module that writes', ['integration write', 'integration write']],
      ['is free to touch', ['integration write']],
      ['comes after a failure', ['integration write']],
      ['asks msw with fetch', ['stub stub']],
      ['asks msw with http', ['stub stub']],
      ['gets an error from msw', ['stub stub']],
      ['is passed on by msw', ['integration loopback']],
    ])('the survey finds that "%s" is %j', (name, kinds) => {
      expect(kindsOf(name)).toEqual(kinds)
    })

    test('the survey gives the line of a request that msw answers', () => {
      expect(named('asks msw with fetch')[0]?.touches).toEqual([
        {
          kind: 'stub',
          what: expect.stringMatching(/^GET http:.*\/mocked$/),
          line: 'web/client.stub.test.ts:13',
        },
      ])
    })

    test('the survey does not take tests of types for a file that failed to load', () => {
      expect(survey.stderr).toMatch(/Not seen: 1 file with tests of types/)
    })

    test('the survey names the native add-on that it cannot see into', () => {
      expect(survey.stderr).toMatch(/Not seen: what these native add-ons did: missing\.node/)
    })

    test('the survey fails no test, also where the config has the guard', () => {
      const failed: SurveyedTest[] = tests.filter(({ state }) => state === 'failed')

      expect(failed.map(({ name }) => name)).toEqual(['fails until it is edited'])
    })

    test('no secret is in the report or in the accepted file', () => {
      expect(survey.stdout + survey.stderr + accepted).not.toContain('hunter2')
    })

    test('the accepted file has nothing that the guard lets pass anyway', () => {
      expect(accepted).not.toMatch(/has permission|is free to touch|asks msw/)
    })

    test('run fails the tests that touch something new, and no other test or file', () => {
      const failures: string[] = files.flatMap(({ message, assertionResults }) => [
        ...(message ? [message] : []),
        ...assertionResults
          .filter(({ status }) => status === 'failed')
          .map(({ title, failureMessages }) =>
            `${title}: ${/may not (\w+ \w+ [a-z.]*)/.exec(failureMessages.join())?.[1]}`.trim(),
          ),
      ])

      expect(failures).toEqual([
        'is new, and listens as the hook does: listen on',
        'has a twin: write to',
        'gains a kind: listen on',
        'gains a host: connect to new.example.test',
      ])
      expect(run.code).toBe(1)
    })

    test('run counts what is accepted, and names the entry that no longer occurs', () => {
      expect(run.stderr).toMatch(/accepts \d+ touches of this run, and 4 are new/)
      expect(run.stderr).toMatch(/1 entry no longer occurs.*\n {2}shop\/acts.test.ts > is mended: write\n/)
    })
  })
}

/** levels.integration.test.ts has the cases for vitest 5, which heeds a package's projects. */
export function ignoredLevelsCase(installation: () => Installation): void {
  test('levels() in a package fails a run from the root, and says what to do', async () => {
    const folder: string = newProject(installation(), {
      'vitest.config.ts': "export default { test: { projects: ['packages/*'] } }",
      'packages/a/vitest.config.ts': config('levels()'),
      'packages/a/a.unit.test.ts': PASSES,
    })

    const { code, output } = await runVitest(installation(), folder)

    expect(output).toMatch(/no test was guarded[^]*Run `test-levels run` from the root/)
    expect(code).toBe(1)
  })
}
