import { expect, test } from 'vitest'
import { planChange } from './plan.ts'

const plan = (...files: [file: string, before: string | Buffer, after: string | Buffer][]) =>
  planChange(
    files.map(([file, before, after]) => ({ file, before: Buffer.from(before), after: Buffer.from(after) })),
    { isNamedInCode: () => false },
  )
const numbered = (length: number, line: (index: number) => string) =>
  Array.from({ length }, (_, index) => `${line(index)}\n`).join('')

test('a change may add and remove 5,000 lines of source, not counting those that are only indented', () => {
  const change = (added: number) =>
    plan(
      ['a.txt', 'old\n'.repeat(2500), ''],
      ['b.txt', '', 'new\n'.repeat(added)],
      ['c.txt', 'a', '  a'],
      ['a.test.ts', '', 'f()'],
    )

  expect(change(2500).parts).toHaveLength(3)
  expect(() => change(2501)).toThrow(
    /^The change has 5001 changed lines of source, and the limit is 5000\. .*--base.*--exclude/,
  )
})

test('a change may have 1,000 separate edits, not counting a file of comments', () => {
  const fifty = (value: string) => numbered(50, (index) => `${value}\nsame ${index}`)
  const files = Array.from(
    { length: 20 },
    (_, index) => [`${index}.txt`, fifty('old'), fifty('new')] as const,
  )

  expect(plan(...files, ['a.ts', '', '// Why.']).parts).toHaveLength(1001)
  expect(() => plan(...files, ['a.ts', '', 'f()'])).toThrow('1001 separate edits, and the limit is 1000')
})

test.each([
  ['1 MB', 2, 'x'.repeat(1e6 - 3 - 1)],
  ['more than 1 MB', 1, 'x'.repeat(1e6 - 3)],
  ['a zero byte', 1, '\0'],
  ['bytes that are not UTF-8', 1, '\xff'],
])('two edits in a file of %s are %i parts', (_what, count, middle) => {
  const version = (mark: string) => Buffer.from(`${mark}\n${middle}\n${mark}`, 'latin1')

  const { parts } = plan(['a.txt', version('1'), version('2')])

  expect(parts).toHaveLength(count)
  expect(parts[0]!.edits.get('a.txt')!.equals(version('1'))).toBe(count === 1)
})
