import { expect, test } from 'vitest'
import { followRenames } from './renamed-files.ts'

/** Each letter is a line. */
const bytes = (letters: string) => Buffer.from(letters.replace(/./g, (letter) => `  line ${letter}\n`))

test.each([
  ['half of its lines', { 'old.ts': 'abxy' }, 'abxy'],
  ['the most of its lines', { 'x.ts': 'abxy', 'y.ts': 'abcx', 'z.ts': 'abyz' }, 'abcx'],
  ['less than half', { 'old.ts': 'abxyz' }, undefined],
  ['all of them, and another ending', { 'old.js': 'abcd' }, undefined],
])('the past of a new file beside a deleted one with %s', (_what, deleted, past) => {
  const [added, edited] = followRenames([
    { file: 'new.ts', before: undefined, after: bytes('abcd') },
    { file: 'edited.ts', before: bytes('abcde'), after: bytes('abcd') },
    ...Object.entries(deleted).map(([file, letters]) => ({ file, before: bytes(letters), after: undefined })),
  ])

  expect([added!.before, edited!.before]).toEqual([past && bytes(past), bytes('abcde')])
})
