import { UsageError } from '@testlevels/runtime'
import { expect, test } from 'vitest'
import { parseJson, parseJsonOrYaml } from './parse-file.ts'

const TEXT = '{\n  "name": "Zoë"\n}\n'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['CRLF and blank lines', Buffer.from(`\n ${TEXT}\n`.replaceAll('\n', '\r\n'))],
])('reads a file saved as %s', (_name, bytes) => {
  expect(parseJson('a.json', bytes)).toEqual({ name: 'Zoë' })
})

test.each([
  ['a.json is empty', Buffer.from(' \n')],
  ['a.json is neither UTF-8 nor UTF-16 text. Save it as UTF-8.', Buffer.from(TEXT, 'latin1')],
  ['"{ "a": NaN }" is not valid JSON', Buffer.from('{\n  "a": NaN\n}')],
  [/^a\.json is not valid JSON: .*line 2/, Buffer.from('{\n"a": 1,}')],
])('refuses a file with the cause: %s', (message, bytes) => {
  expect(() => parseJson('a.json', bytes)).toThrow(message)
  expect(() => parseJson('a.json', bytes)).toThrow(UsageError)
})

test('keeps every digit of an integer that is too long for a JavaScript number', () => {
  const text = '[9007199254740993,-9007199254740993]'

  expect(JSON.stringify(parseJson('a.json', Buffer.from(text)))).toBe(text)
})

test('reads other numbers as numbers', () => {
  expect(parseJson('a.json', Buffer.from('[7, 1.5, 1e30]'))).toEqual([7, 1.5, 1e30])
})

test.each([
  ['JSON', 'a.json', Buffer.from(TEXT)],
  ['YAML in UTF-16 with CRLF', 'a.yaml', utf16('\ufeff---\r\nname: Zoë\r\n')],
  ['YAML in braces', 'a.yml', Buffer.from('{ name: Zoë }')],
  ['YAML with a merge key', 'a.yaml', Buffer.from('<<: { name: Zoë }')],
  ['YAML from a pipe', '/dev/fd/3', Buffer.from('# [a]\nname: Zoë')],
])('reads a document that is %s', (_kind, file, bytes) => {
  expect(parseJsonOrYaml(file, bytes)).toEqual({ name: 'Zoë' })
})

test('keeps a date in YAML as text', () => {
  expect(parseJsonOrYaml('a.yaml', Buffer.from('day: 2026-01-01'))).toEqual({ day: '2026-01-01' })
})

test('names the place of a mistake in YAML, in a message of one line', () => {
  expect(() => parseJsonOrYaml('a.yaml', Buffer.from('a: 1\n b: 2'))).toThrow(
    /^a\.yaml is not valid YAML: .*\(2:\d+\)$/,
  )
})

test.each([
  ['a.json', 'a: 1\n b: 2'],
  ['/dev/fd/3', ' { a: 1 }'],
])('reads %s with %j as JSON, and says what is wrong', (file, text) => {
  expect(() => parseJsonOrYaml(file, Buffer.from(text))).toThrow(`${file} is not valid JSON`)
})
