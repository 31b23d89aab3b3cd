import { expect, test } from 'vitest'
import { HeaderRepairer } from './repair-headers.ts'

const OK = 'HTTP/1.1 200 OK\r\n'

function repaired(...chunks: string[]) {
  const repairer = new HeaderRepairer()
  return chunks.map((chunk) => repairer.add(Buffer.from(chunk, 'latin1')).toString('latin1')).join('')
}

test.each([
  ['a space before a colon', 'server : x', 'server: x'],
  ['a line with no colon', 'server: x\r\nhello', 'server: x'],
  ['a name of two words', 'served by: y\nserver: x', 'server: x'],
  ['a length that is given twice', 'Content-Length: 5\r\ncontent-length: 5', 'content-length: 5'],
  ['a value that goes on in the next line', 'server: x\r\n y', 'server: x y'],
])('repairs %s', (_, headers, expected) => {
  expect(repaired(`${OK}${headers}\r\n\r\n`)).toBe(`${OK}${expected}\r\n\r\n`)
})

test('leaves the body as it is, though the answer comes byte by byte', () => {
  const body = 'not : a header\n\n\xff'

  expect(repaired(...`${OK}hello\r\n\r\n${body}`.split(''))).toBe(`${OK}\r\n${body}`)
})

test('holds back no more than 64 KiB', () => {
  const endless = OK.padEnd(64 * 1024, 'x')

  expect(repaired(endless)).toBe('')
  expect(repaired(endless, 'x')).toBe(`${endless}x`)
})

test('repairs headers whose lines end in LF alone, and not the body that comes with them', () => {
  expect(repaired('HTTP/1.1 200 OK\nserver : caf\xe9\n  bar\n\nName : \xff')).toBe(
    `${OK}server: caf\xe9 bar\n\nName : \xff`,
  )
})
