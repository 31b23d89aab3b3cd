import { expect, test } from 'vitest'
import { shapeProblems } from './missing-scripts.ts'

const SCRIPTS = { test: '', 'test:unit': '' }

function problemsWith(file: string, scripts: Record<string, string> = SCRIPTS) {
  const files = ['packages/a/package.json', `packages/a/${file}`]
  return shapeProblems(files, () => ({ exports: { './testing': '' }, scripts }))
}

test.each(['src/index.ts', 'src/testing.ts', 'src/core/sum.unit.test.ts', 'test/fixtures/sum.e2e.test.ts'])(
  'accepts %s',
  (file) => {
    expect(problemsWith(file)).toEqual([])
  },
)

test.each(['src/library.ts', 'src/index.unit.test.ts', 'src/doubles/fake.ts'])(
  'sends %s to a room',
  (file) => {
    expect(problemsWith(file)).toEqual([expect.stringContaining(`${file} is no entry`)])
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
