import { expect, test } from 'vitest'
import { parseBug } from './bug.ts'

const DIFF = 'diff --git a/x b/x\n--- a/x\n+++ b/x\n@@ -1 +1 @@\n-größer\n+kleiner\n'
const FILE = `The limit is\noff by one.\n\n${DIFF}`

test.each([
  ['as git writes it', Buffer.from(FILE)],
  ['with a byte-order mark', Buffer.from(`\ufeff${FILE}`)],
  ['in UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
  ['in big-endian UTF-16', Buffer.from(`\ufeff${FILE}`, 'utf16le').swap16()],
  ['with CRLF', Buffer.from(FILE.replaceAll('\n', '\r\n'))],
  ['with CR alone', Buffer.from(FILE.replaceAll('\n', '\r'))],
  ['without its last newline', Buffer.from(FILE.trimEnd())],
  ['in colour', Buffer.from(FILE.replace('+kleiner', '\u001b[32m+kleiner\u001b[m'))],
])('reads the sentence and the diff of a patch saved %s', (_how, bytes) => {
  expect(parseBug('limit', bytes)).toEqual({
    id: 'limit',
    description: 'The limit is off by one.',
    diff: DIFF,
  })
})

test('refuses a file that holds no diff', () => {
  expect(() => parseBug('notes.txt', Buffer.from('To do\n'))).toThrow('notes.txt holds no diff')
})

test('a diff starts only at the start of a line, and needs no sentence', () => {
  const plain = '--- a/x\n+++ b/x\n'

  expect(parseBug('a', Buffer.from(plain))).toMatchObject({ description: '', diff: plain })
  expect(parseBug('a', Buffer.from(`Slow  --- very.\n${plain}`))).toMatchObject({
    description: 'Slow --- very.',
  })
})
