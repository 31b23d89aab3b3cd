import { expect, test } from 'vitest'
import { decodeText } from './decode-text.ts'

const TEXT = '203.0.113.7\r\n'

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
  ['UTF-16LE with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(TEXT, 'utf16le').swap16()],
  ['UTF-16BE with a byte-order mark', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
])('reads %s', (_encoding, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT)
})

const LATIN_1 = Buffer.from('café au lait', 'latin1')

test('marks a byte that is not UTF-8', () => {
  expect(decodeText(LATIN_1)).toBe('caf\uFFFD au lait')
})

test('refuses a byte that is not UTF-8 when asked to', () => {
  expect(() => decodeText(LATIN_1, { fatal: true })).toThrow(TypeError)
})
