// One real run of fixtures/projects, on the built package. It takes in fixtures/keep-failed, and fixtures/hazards,
// which tools/acceptance runs under each version of vitest.
import { beforeAll, describe, expect, test } from 'vitest'
import { createRole, type OwnRole } from './own-role.ts'
import { query } from './query.ts'
import { type FixtureRun, runFixture } from './vitest-project.ts'

let role: OwnRole
let run: FixtureRun
beforeAll(async () => {
  role = await createRole('superuser')
  run = await runFixture('projects', role.url)
  return role.drop
})

test.each([
  ['keeps apart tests that time out, leave locks or run together', 'own-database'],
  ['keeps apart tests that share a pool', 'module-pool'],
  ['keeps apart tests that keep their set-up', 'keep-setup'],
  ['cleans up before a file that shares its worker', 'first-importer'],
  ['cleans up before the other file in that worker', 'second-importer'],
  [
    'starts a server when a file imports testDatabase, and no sooner, also without Vite’s module runner',
    'import',
  ],
  ['gives a project its own options, before its set-up files', 'own-options'],
  ['starts no server for the unit tests', 'unit'],
])('%s', (_, name) => {
  const file = run.report!.testResults.find((each) => each.name.endsWith(`/${name}.test.ts`))!

  expect(file.assertionResults.flatMap(({ failureMessages }) => failureMessages)).toEqual([])
  expect(file).toMatchObject({ status: 'passed', message: '' })
})

test('lets no connection that it ends fail the run, though pools are left open', () => {
  expect(run.stderr).not.toMatch(/Unhandled|error during close|close timed out/)
})

test('gives no warning to a file that does nothing wrong', () => {
  expect(run.stderr).not.toMatch(/^stderr \| (?!env-failures|\w+-importer).*\n.*warning/m)
})

describe('with `env`', () => {
  /** The first failure of each test in a group of fixtures/hazards/env-failures.test.ts, or "passed". */
  function outcomesOf(group: string) {
    const tests = run.report!.testResults.flatMap((file) => file.assertionResults)
    return tests
      .filter(({ ancestorTitles }) => ancestorTitles.includes(group))
      .map(({ status, failureMessages }) => failureMessages?.[0] ?? status)
  }

  test('one of two concurrent tests that write fails, and says why', () => {
    expect(outcomesOf('concurrent writers').toSorted()).toEqual([
      expect.stringContaining('Concurrent tests have written to the one database in DATABASE_URL'),
      'passed',
    ])
  })

  test('so does one of two that share a row which is deleted again', () => {
    expect(outcomesOf('a row that is deleted again')).toEqual([
      expect.stringContaining('Concurrent tests have written'),
      'passed',
    ])
  })

  test('concurrent tests that roll their rows back pass', () => {
    expect(outcomesOf('concurrent tests that roll back')).toEqual(['passed', 'passed'])
  })

  test('the run says that the rows of a beforeAll were undone', () => {
    expect(run.stderr).toMatch(/a row from beforeAll > is gone\n.*has been undone.*keepSetup: true/)
  })

  test('the run names the test that ended a LISTEN', () => {
    expect(run.stderr).toContain('after the test "costs its connection", the database had to be replaced')
  })

  test('a test that writes alone, after concurrent ones, passes', () => {
    expect(outcomesOf('a lone writer')).toEqual(['passed'])
  })

  test('concurrent tests that only read pass', () => {
    expect(outcomesOf('concurrent readers')).toEqual(['passed', 'passed'])
  })

  test('a test fails if its database cannot be put back', () => {
    expect(outcomesOf('a database that cannot be replaced')).toEqual([
      'passed',
      expect.stringContaining('permission denied to create database'),
    ])
  })
})

describe('with `keepFailed`', () => {
  const HOW_TO_CONNECT = /"(.*)" failed\. Its database is kept .*: psql '(.*)'/g
  const kept = () =>
    Array.from(run.stderr.matchAll(HOW_TO_CONNECT), ([, title, url]) => ({ title, url: new URL(url) }))

  /** Each test of fixtures/keep-failed writes its name to its database. */
  async function notesOf(name: string) {
    const { url } = kept().find(({ title }) => title === name)!
    url.password = new URL(role.url).password
    return (await query(url.href, 'table notes')).map(({ body }) => body)
  }

  test.each(['fails with its own database', 'fails with the database of env'])(
    'keeps what a test has written when it %s',
    async (name) => {
      expect(await notesOf(name)).toEqual([name])
    },
  )

  test('keeps a file’s database as the last test has left it, under the name of the test that failed', async () => {
    const name = 'fails with the file’s database'

    expect(await notesOf(name)).toEqual(['passes before', name, 'passes after'])
  })

  test('keeps nothing for a test that passes, is meant to fail, cannot have had the database, or is in a project without it', () => {
    expect(kept().filter(({ title }) => !title.startsWith('fails with '))).toEqual([])
  })

  test('fails no other test, though the project gives hooks only 1 ms', () => {
    const files = run.report!.testResults.filter(({ name }) => name.includes('/keep-failed/'))

    expect(
      files.flatMap((file) => file.assertionResults).filter(({ status }) => status === 'failed'),
    ).toHaveLength(4)
    expect(run.stderr).not.toContain('Hook timed out')
  })

  test('prints no password of a given server', () => {
    expect(run.stdout + run.stderr).not.toContain(new URL(role.url).password)
  })

  test('leaves only those databases and the templates', async () => {
    const left = (await role.databases()).filter((name) => !/_v[0-9a-f]{16}$/.test(name))

    expect(new Set(left)).toEqual(new Set(kept().map(({ url }) => url.pathname.slice(1))))
  })
})
