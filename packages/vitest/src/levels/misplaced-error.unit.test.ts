import { expect, test } from 'vitest'
import { MisplacedTestError } from './misplaced-error.ts'

test('names a file in no level, and the remedies, with no stack', () => {
  const { stack } = new MisplacedTestError([{ file: '/app/src/a.test.ts', levels: [] }], '/app')

  expect(stack?.split('\n')).toEqual([
    'MisplacedTestError: These test files belong to no level, so they did not run:',
    '  src/a.test.ts',
    expect.stringMatching(/one of unit, stub, integration, contract, e2e, browser\. .*`include`.*`exclude`/),
  ])
})

test('names a file in two levels, and those levels', () => {
  const { message } = new MisplacedTestError([{ file: '/app/a.test.ts', levels: ['stub', 'e2e'] }], '/app')

  expect(message.split('\n')).toEqual([
    'These test files belong to more than one level:',
    '  a.test.ts (stub, e2e)',
    expect.stringContaining("Narrow a level's `include`"),
  ])
})
