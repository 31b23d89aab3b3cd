import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'

const PROJECT = join(import.meta.dirname, 'fixtures/mutants')
const REPORT = join(PROJECT, 'reports/mutation/mutation.json')
const STRYKER = join(import.meta.dirname, '../../../node_modules/@stryker-mutator/core/bin/stryker.js')

let exitCode: number | null
beforeAll(() => {
  rmSync(REPORT, { force: true })
  const env = { PATH: process.env.PATH }
  exitCode = spawnSync(process.execPath, [STRYKER, 'run'], { cwd: PROJECT, env }).status
})

/** The verdict on each mutant of a file, by the text that it replaces. */
function verdicts(file: string) {
  const { source, mutants } = JSON.parse(readFileSync(REPORT, 'utf8')).files[file]
  const textAt = ({ start, end }) =>
    source.split('\n')[start.line - 1].slice(start.column - 1, end.column - 1)
  return Object.fromEntries(mutants.map((mutant) => [textAt(mutant.location), mutant.status]))
}

test('gives each mutant its own verdict, whatever the one before left in the process', () => {
  expect(verdicts('src/door.ts')).toMatchObject({
    "'tested'": 'Killed',
    "'untested'": 'Survived',
    false: 'Killed',
    "'read'": 'Killed',
    "'unread'": 'Survived',
    '(resolve) => resolve()': 'Timeout',
  })
})

test('counts no kill by a test that fails without the mutant too', () => {
  expect(verdicts('src/bell.ts')).toMatchObject({ "'unheard'": 'Survived' })
})

test('fails below a score of 90%', () => {
  expect(exitCode).toBe(1)
})
