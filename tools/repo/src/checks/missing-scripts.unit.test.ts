import { expect, test } from 'vitest'
import { missingScripts } from './missing-scripts.ts'

function problemsWith(file: string, scripts: Record<string, string> = { test: '', 'test:unit': '' }) {
  return missingScripts(['packages/a/package.json', `packages/a/${file}`], () => scripts)
}

test.each(['src/sum.unit.test.ts', 'test/fixtures/sum.e2e.test.ts'])(
  'asks for no other script for %s',
  (file) => {
    expect(problemsWith(file)).toEqual([])
  },
)

test('asks for the script of a level that has tests', () => {
  expect(problemsWith('test/cli.e2e.test.ts')).toEqual([expect.stringContaining('"test:e2e"')])
})

test('asks for the script that npm test runs', () => {
  expect(problemsWith('test/sum.unit.test.ts', { 'test:unit': '' })).toEqual([
    expect.stringContaining('"test"'),
  ])
})

test.each([
  ['packages/greeter/package.json', 'accept:greeter'],
  ['tools/acceptance/test/upgrades/a.e2e.test.ts', 'accept:upgrades'],
])('asks for an acceptance task for %s, which CI would otherwise never select', (file, script) => {
  const problems = missingScripts(['tools/acceptance/package.json', file], () => ({ 'test:workspace': '' }))

  expect(problems).toEqual([expect.stringContaining(`"${script}"`)])
})
