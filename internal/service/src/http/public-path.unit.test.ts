import { expect, test } from 'vitest'
import { publicPath } from './public-path.ts'

const behind = (prefix?: string) => publicPath({ headers: { 'x-forwarded-prefix': prefix } }, '/notes/1')

test.each([
  ['/app', '/app/notes/1'],
  ['/app/', '/app/notes/1'],
  ['/~ada/my%20app', '/~ada/my%20app/notes/1'],
  ['/', '/notes/1'],
  [undefined, '/notes/1'],
])('under the prefix %s, gives the path %s', (prefix, path) => {
  expect(behind(prefix)).toBe(path)
})

test.each(['//example.com', '/\\example.com', 'https://example.com', '/app?x'])(
  'ignores the prefix %s',
  (prefix) => {
    expect(behind(prefix)).toBe('/notes/1')
  },
)

test('takes a prefix of 20 segments, and no more', () => {
  expect(behind('/a'.repeat(20))).toBe(`${'/a'.repeat(20)}/notes/1`)
  expect(behind('/a'.repeat(21))).toBe('/notes/1')
})
