import { expect, test } from 'vitest'
import { References } from './references.ts'

const USER = { title: 'user' }

/** Follows the reference in `root.start`. */
function follow(root: { start: object; [key: string]: unknown }, files: Record<string, unknown> = {}) {
  const read: string[] = []
  const references = new References('api.yaml', 'file:///api.yaml', root, (url) => {
    read.push(url)
    return files[url.replace('file:///', '')]
  })
  return { found: references.resolve(root.start), references, read }
}

test.each<[string, string, object, Record<string, unknown>?]>([
  ['a chain', '#/a', { a: { $ref: '#/b' }, b: USER }],
  ['a pointer with escapes', '#/~1a~0b%20c', { '/a~b c': USER }],
  ['a whole file', 'user.yaml', { nothing: null }, { 'user.yaml': USER }],
  ['a pointer within another file', 'a.yaml#/a', { b: {} }, { 'a.yaml': { a: { $ref: '#/b' }, b: USER } }],
  ['a file beside another', 'x/a.yaml', {}, { 'x/a.yaml': { $ref: 'b.yaml' }, 'x/b.yaml': USER }],
  ['a file whose name looks like a pointer', './a', { a: {} }, { a: USER }],
  ['an anchor', '#user', { a: { ...USER, $anchor: 'user' } }],
  ['a dynamic anchor', '#user', { a: { ...USER, $dynamicAnchor: 'user' } }],
  ['an $id that ends in #', 'https://a.test/user', { a: { ...USER, $id: 'https://a.test/user#' } }],
  ['the first of two with one $id', 'urn:user', { a: { ...USER, $id: 'urn:user' }, b: { $id: 'urn:user' } }],
  ['an anchor beside an $id that is no URL', '#user', { a: { ...USER, $id: 'https://', $anchor: 'user' } }],
  ['an anchor beside an $id that is a fragment', '#user', { a: { ...USER, $id: '#old', $anchor: 'user' } }],
  [
    'a file beside one that has an $id on the web',
    'a.yaml',
    {},
    { 'a.yaml': { $id: 'https://a.test/a', $ref: 'b.yaml' }, 'b.yaml': USER },
  ],
])('follows %s', (_kind, $ref, rest, files) => {
  expect(follow({ start: { $ref }, ...rest }, files).found).toMatchObject(USER)
})

test('reads a file once, however many references lead to it', () => {
  const { references, read } = follow({ start: { $ref: 'a.yaml#/a' } }, { 'a.yaml': { a: {}, b: USER } })

  expect(references.resolve({ $ref: 'a.yaml#/b' })).toBe(USER)
  expect(read).toEqual(['file:///a.yaml'])
})

test.each([
  ['https://a.test/user.json', 'remote references are never fetched. Save that file'],
  ['http://a.test/user.json', 'remote references are never fetched'],
  ['file://server/user.json', 'remote references are never fetched'],
  ['https://', 'it is not a URL'],
  ['#/constructor', 'there is nothing at that place'],
  ['#gone', 'there is nothing at that place'],
])('refuses %s', ($ref, reason) => {
  expect(() => follow({ start: { $ref } })).toThrow(
    `api.yaml: cannot follow the reference ${$ref}: ${reason}`,
  )
})
