import { expect, test } from 'vitest'
import { charsetOf } from './charset.ts'

const charset = (bytes: string, contentType = 'text/html') =>
  charsetOf(Buffer.from(bytes, 'latin1'), contentType)

test.each([
  '<meta charset="koi8-r">',
  '<META CHARSET = KOI8-R />',
  '<meta http-equiv="Content-Type" content="text/html; charset=koi8-r">',
  '<!-- <meta charset="big5"> --><meta charset="koi8-r">',
  '<meta name="description" content="on charset=big5"><meta charset="koi8-r">',
  "<meta name=description content = 'on charset=big5'><meta charset=koi8-r>",
  '<meta http-equiv = content-type content="text/html; charset=koi8-r">',
  '<?xml version="1.0" encoding = "koi8-r"?>',
  '<meta data-charset="big5"><meta charset="koi8-r">',
  '<meta charset="unheard-of"><meta charset="koi8-r">',
  '<?xml version="1.0" encoding="koi8-r"?>',
])('finds the charset in %s', (page) => {
  expect(charset(page)).toBe('koi8-r')
})

test('prefers the header to a <meta>', () => {
  expect(charset('<meta charset="big5">', 'text/html; charset=koi8-r')).toBe('koi8-r')
})

test.each([
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
])('prefers the byte order mark %j to the header', (mark, expected) => {
  expect(charset(`${mark}text`, 'text/html; charset=koi8-r')).toBe(expected)
})

test('does not look for a <meta> in JSON', () => {
  expect(charset('{"html":"<meta charset=big5>"}', 'application/json')).toBe('utf-8')
})

test('takes a <meta> that says UTF-16 to mean UTF-8', () => {
  expect(charset('<meta charset="utf-16">')).toBe('utf-8')
})

test.each([
  ['caf\xc3\xa9', 'utf-8'],
  ['caf\xc3\xa9 and a stray \xff byte', 'utf-8'],
  ['caf\xe9 au lait', 'windows-1252'],
])('reads %j, which names no charset, as %s', (page, expected) => {
  expect(charset(page)).toBe(expected)
})

test('does not look into a comment whose end has not come yet', () => {
  expect(charset('<!-- <meta charset="big5">')).toBe('utf-8')
})
