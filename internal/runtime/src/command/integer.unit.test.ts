import { expect, test } from 'vitest'
import { parseInteger } from './integer.ts'

test.each(['0', ' 80 ', '65535'])('reads "%s" as a whole number', (text) => {
  expect(parseInteger('--port', text, 0, 65_535)).toBe(Number(text))
})

test.each(['', '-1', '1.5', '1e3', '0x10', '65536'])(
  'refuses "%s", naming the flag and its range',
  (text) => {
    expect(() => parseInteger('--port', text, 0, 65_535)).toThrow(
      `--port takes a whole number from 0 to 65535, not "${text}"`,
    )
  },
)

test('refuses a number just below its range', () => {
  expect(() => parseInteger('--count', '0', 1, 10)).toThrow('from 1 to 10, not "0"')
})
