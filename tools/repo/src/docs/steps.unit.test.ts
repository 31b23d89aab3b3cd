import { expect, test } from 'vitest'
import { isQuotedFrom, readSteps } from './steps.ts'

const block = (language: string, code: string) => `\n\n\`\`\`${language}\n${code}\n\`\`\`\n\n`

test.each([
  [
    'a new file',
    'It has *one* line. Create\n`a.ts`:' + block('ts', 'one'),
    [{ kind: 'create', path: 'a.ts', text: 'one\n' }],
  ],
  [
    'the end of a file',
    'Add to `a.ts`:' + block('ts', 'two'),
    [{ kind: 'append', path: 'a.ts', text: 'two\n' }],
  ],
  [
    'an edit',
    'Now change `a.ts`:' + block('diff', ' one\n-two\n+three'),
    [{ kind: 'change', path: 'a.ts', before: 'one\ntwo\n', after: 'one\nthree\n' }],
  ],
  ['a script', block('sh', 'mkdir a\ncd a'), [{ kind: 'run', command: 'mkdir a\ncd a', exitCode: 0 }]],
  [
    'commands that fail, with their output',
    '<!-- exits 1 -->' + block('console', '$ one\nno\n$ two\nnever'),
    [
      { kind: 'run', command: 'one', exitCode: 1, output: 'no\n' },
      { kind: 'run', command: 'two', exitCode: 1, output: 'never' },
    ],
  ],
  ['no step in code that is only shown', 'Create `a.ts`:\n\nLook:' + block('ts', 'one'), []],
])('reads %s', (_what, markdown, steps) => {
  expect(readSteps(markdown)).toEqual(steps)
})

const OUTPUT = ' FAIL  one\n FAIL  two\n\n  Tests  2 failed (2)\n  unit  0.31s\n'

test.each([
  ['lines with a gap', 'FAIL  one\n...\nTests  2 failed (2)', true],
  ['another time', 'unit  12ms', true],
  ['another count', 'Tests  1 failed (2)', false],
  ['a failure left out in silence', 'FAIL  one\nTests  2 failed (2)', false],
])('compares a quote that has %s', (_what, quote, matches) => {
  expect(isQuotedFrom(quote, OUTPUT)).toBe(matches)
})
