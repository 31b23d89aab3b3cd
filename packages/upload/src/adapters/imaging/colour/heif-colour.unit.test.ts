import { expect, test } from 'vitest'
import { codeInHeif } from './heif-colour.ts'

const VERSION = [0, 0, 0, 0]
const text = (letters: string) => [...Buffer.from(letters)]
const box = (type: string, ...parts: number[][]) => [
  0,
  0,
  0,
  8 + parts.flat().length,
  ...text(type),
  ...parts.flat(),
]

const SDR = box('colr', text('nclx'), [0, 12, 0, 13])
const PQ = box('colr', text('nclx'), [0, 9, 0, 16])
const CONTENT_PEAK = box('clli', [1, 144, 0, 0])
const SCREEN_PEAK = box('mdcv', Array(16).fill(0), [0x02, 0x62, 0x5a, 0], [0, 0, 0, 0])
const PROFILE = box('colr', text('prof'), [0, 1, 0, 1])
const SIZE = box('ispe', text('nclx'), [0, 1, 0, 1])
const ALL = [PQ, SDR, CONTENT_PEAK, SCREEN_PEAK, PROFILE, SIZE]

/** A file that shows item 1, which has item 3 as its tile. `items` gives each item's properties. */
function meta(items: Record<number, number[][]>, otherReferences: number[] = []) {
  const entries = Object.entries(items).map(([id, own]) => [
    0,
    +id,
    own.length,
    ...own.map((one) => ALL.indexOf(one) + 1),
  ])
  return Buffer.from([
    ...VERSION,
    ...box('pitm', VERSION, [0, 1]),
    ...box('iref', VERSION, otherReferences, box('dimg', [0, 1], [0, 1], [0, 3])),
    ...box('iprp', box('ipco', ...ALL), box('ipma', VERSION, [0, 0, 0, entries.length], ...entries)),
  ])
}

test('takes the code of the picture that is shown, and not that of its HDR version', () => {
  expect(codeInHeif(meta({ 1: [SDR], 2: [PQ] }))).toEqual({ primaries: 12, transfer: 13 })
})

test('finds no code when only another picture has one', () => {
  expect(codeInHeif(meta({ 1: [], 2: [PQ] }))).toBeUndefined()
})

test('takes the code of the first tile when the picture has none', () => {
  expect(codeInHeif(meta({ 1: [], 2: [SDR], 3: [PQ] }))).toEqual({ primaries: 9, transfer: 16 })
})

test.each([
  ['the content', [PQ, SCREEN_PEAK, CONTENT_PEAK], 400],
  ["the author's screen, if the content has none", [PQ, SCREEN_PEAK], 4000],
])('takes the peak of %s', (_source, properties, peakNits) => {
  expect(codeInHeif(meta({ 1: properties }))).toMatchObject({ peakNits })
})

test('finds no code in a box that is cut off', () => {
  expect(codeInHeif(meta({ 1: [PQ] }).subarray(0, -1))).toBeUndefined()
})

test('passes over a profile and other properties', () => {
  expect(codeInHeif(meta({ 1: [SIZE, PROFILE, PQ] }))).toEqual({ primaries: 9, transfer: 16 })
})

test.each([
  ["another picture's tiles", box('dimg', [0, 4], [0, 1], [0, 2])],
  ['a reference of another kind', box('thmb', [0, 1], [0, 1], [0, 2])],
])('does not follow %s', (_kind, reference) => {
  expect(codeInHeif(meta({ 1: [], 2: [SDR], 3: [PQ] }, reference))).toMatchObject({ transfer: 16 })
})

test('reads ids of four bytes and property numbers of two', () => {
  const [other, shown] = [
    [0, 0, 0, 2, 1, 0, 2],
    [0, 0, 0, 1, 2, 0, 3, 0x80, 1],
  ]
  const wide = Buffer.from([
    ...VERSION,
    ...box('pitm', [1, 0, 0, 0], [0, 0, 0, 1]),
    ...box('iprp', box('ipco', ...ALL), box('ipma', [1, 0, 0, 1], [0, 0, 0, 2], other, shown)),
  ])

  expect(codeInHeif(wide)).toEqual({ primaries: 9, transfer: 16, peakNits: 400 })
})

test('stops at a box whose size is zero', () => {
  expect(codeInHeif(Buffer.concat([meta({ 1: [PQ] }), Buffer.alloc(8)]))).toMatchObject({ transfer: 16 })
})
