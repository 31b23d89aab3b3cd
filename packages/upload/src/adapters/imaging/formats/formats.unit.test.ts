import { expect, test } from 'vitest'
import { UnsupportedTypeError } from '../../../core/errors.ts'
import { identify } from './formats.ts'

const bytes = (text: string) => Buffer.from(text, 'latin1')
const ftyp = (major: string, ...compatible: string[]) =>
  bytes(`\0\0\0${String.fromCharCode(16 + compatible.length * 4)}ftyp${major}\0\0\0\0${compatible.join('')}`)

test.each([
  ['a GIF of 1987', bytes('GIF87a'), 'GIF'],
  ['a big-endian TIFF', bytes('MM\0*'), 'TIFF'],
  ['a BigTIFF', bytes('II+\0'), 'TIFF'],
  ['a big-endian BigTIFF', bytes('MM\0+'), 'TIFF'],
  ['a WebP whose length holds a line feed', bytes('RIFF\n\0\0\0WEBP'), 'WebP'],
  ['a HEIF that names HEVC only as compatible', ftyp('mif1', 'mif1', 'heic'), 'HEIC'],
  ['a HEIF that names AV1 only as compatible', ftyp('mif1', 'mif1', 'avif'), 'AVIF'],
])('recognises %s', (_kind, head, format) => {
  expect(identify(head)).toBe(format)
})

test.each([
  ['text', bytes('Dear diary'), 'not an image in an accepted format'],
  ['one byte', bytes('\xff'), 'not an image in an accepted format'],
  ['a sound', bytes('RIFF\0\0\0\0WAVE'), 'not an image in an accepted format'],
  ['a first box of an impossible size', bytes('\0\0\0\x11ftypheic\0\0\0\0'), 'not an image'],
  ['an SVG', bytes('<?xml version="1.0"?>\n<svg width="9"/>'), 'an SVG drawing'],
  ['an SVG in UTF-16', Buffer.from('\ufeff<svg width="9"/>', 'utf16le'), 'an SVG drawing'],
  [
    'an SVG in big-endian UTF-16',
    Buffer.from('\ufeff<svg width="9"/>', 'utf16le').swap16(),
    'an SVG drawing',
  ],
  ['a saved page with an icon in it', bytes('<!DOCTYPE html><svg></svg>'), 'a web page'],
  ['a PDF', bytes('%PDF-1.7'), 'a PDF document'],
  ["Canon's CR2, which starts as a TIFF", bytes('II*\0\x10\0\0\0CR\x02\0'), "a camera's raw file"],
  ["Canon's CR3", ftyp('crx ', 'crx ', 'isom'), "a camera's raw file"],
  ["Olympus's ORF", bytes('IIRO\x08\0\0\0'), "a camera's raw file"],
  ["Panasonic's RW2", bytes('IIU\0\x18\0\0\0'), "a camera's raw file"],
  ["Fujifilm's RAF", bytes('FUJIFILMCCD-RAW 0201'), "a camera's raw file"],
  ['the video of a live photo', ftyp('qt  ', 'qt  '), 'a video'],
])('refuses %s, and names both its format and the accepted ones', (_kind, head, what) => {
  expect(() => identify(head)).toThrow(UnsupportedTypeError)
  expect(() => identify(head)).toThrow(new RegExp(`^The file is ${what}.*Upload a JPEG, `))
})

test.each(['heic', 'heix', 'heim', 'heis', 'hevc', 'hevm', 'hevs', 'mif1', 'msf1'])(
  'recognises the brand %s as HEIC',
  (brand) => {
    expect(identify(ftyp(brand))).toBe('HEIC')
  },
)

test.each(['II*\0\0\0\0\0IIII', 'II\x1a\0\0\0HEAPCCDR', 'IIRS', 'MMOR', 'FOVb', '\0MRM'])(
  "refuses %j as a camera's raw file",
  (head) => {
    expect(() => identify(bytes(head))).toThrow("a camera's raw file")
  },
)

test.each(['isom', 'mp42', 'M4V ', '3gp4'])('refuses the brand %s as a video', (brand) => {
  expect(() => identify(ftyp(brand))).toThrow('a video')
})

test.each(['IIRO', 'RIFF\0\0\0\0WEBP', '%PDF-', '\0\0\0\0ftypisom'])(
  'takes no notice of the signature %j later in a file',
  (signature) => {
    expect(() => identify(bytes(`Dear diary ${signature}`))).toThrow('not an image in an accepted format')
  },
)

test('takes a first box of up to 1024 bytes', () => {
  expect(identify(bytes('\0\0\x04\0ftypheic'))).toBe('HEIC')
  expect(() => identify(bytes('\0\0\x04\x04ftypheic'))).toThrow(UnsupportedTypeError)
})
