// One real run of fixtures/keep-failed, in which each test writes its name to its database.
import type { Exit } from '@testlevels/harness/program'
import { beforeAll, expect, test } from 'vitest'
import { createRole, type OwnRole, startRun } from './own-role.ts'
import { isGone, query } from './query.ts'
import { runFixture } from './vitest-project.ts'

const HOW_TO_CONNECT = /"(.*)" failed\. Its database is kept .*: psql '(.*)'/g

let role: OwnRole
let exit: Exit
const kept: { title: string; url: string; notes: string[] }[] = []

beforeAll(async () => {
  role = await createRole('createdb')
  exit = await runFixture('keep-failed', role.url)
  for (const [, title, printed] of exit.stderr.matchAll(HOW_TO_CONNECT)) {
    const url = Object.assign(new URL(printed), { password: new URL(role.url).password }).href
    kept.push({ title, url, notes: (await query(url, 'table notes')).map(({ body }) => body) })
  }
  return role.drop
})

const notesOf = (name: string) => kept.find(({ title }) => title === name)?.notes

test.each(['fails with its own database', 'fails with the database of env'])(
  'keeps what a test has written when it %s',
  (name) => {
    expect(notesOf(name)).toEqual([name])
  },
)

test('keeps a file’s database as the last test has left it, under the name of the test that failed', () => {
  const name = 'fails with the file’s database'

  expect(notesOf(name)).toEqual(['passes before', name, 'passes after'])
})

test('keeps nothing for a test that passes, is meant to fail, or cannot have had the database', () => {
  expect(kept.map(({ title }) => title).filter((title) => !title.startsWith('fails with '))).toEqual([])
})

test('fails no other test, though pools are left open and the project gives hooks only 1 ms', () => {
  expect(exit.stdout).toMatch(/Tests +4 failed/)
  expect(exit.stderr).not.toMatch(/Hook timed out|Unhandled/)
})

test('prints no password of a given server', () => {
  expect(exit.stdout + exit.stderr).not.toContain(new URL(role.url).password)
})

test('the next run removes the kept databases', async () => {
  await startRun(role)

  expect(await Promise.all(kept.map(({ url }) => isGone(url)))).toEqual([true, true, true])
})
