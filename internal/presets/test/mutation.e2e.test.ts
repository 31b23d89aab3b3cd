import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'

const PROJECT = join(import.meta.dirname, 'fixtures/mutants')
const REPORT = join(PROJECT, 'reports/mutation/mutation.json')
const STRYKER = join(import.meta.dirname, '../../../node_modules/@stryker-mutator/core/bin/stryker.js')

test('gives each mutant its own verdict, whatever the one before left in the process', () => {
  rmSync(REPORT, { force: true })

  const { status } = spawnSync(process.execPath, [STRYKER, 'run'], {
    cwd: PROJECT,
    env: { PATH: process.env.PATH },
  })

  const { source, mutants } = JSON.parse(readFileSync(REPORT, 'utf8')).files['src/door.ts']
  const textAt = ({ start, end }) =>
    source.split('\n')[start.line - 1].slice(start.column - 1, end.column - 1)
  expect(Object.fromEntries(mutants.map((mutant) => [textAt(mutant.location), mutant.status]))).toMatchObject(
    {
      "'tested'": 'Killed',
      "'untested'": 'Survived',
      false: 'Killed',
      "'read'": 'Killed',
      "'unread'": 'Survived',
      '(resolve) => resolve()': 'Timeout',
    },
  )
  expect(status).toBe(1)
})
