import { expect, test } from 'vitest'
import { toSrgb } from './to-srgb.ts'

const PIXELS = [64, 64, 64, 144, 144, 144, 176, 176, 176, 170, 160, 110]

// The expected values are from screenshots of Chromium 156, of AVIF files with these pixels and codes.
// AVIF's rounding moves a pixel by a step or two, which PQ magnifies.
const MAX_ERROR = 8

test.each([
  ['PQ', { primaries: 9, transfer: 16 }, [30, 175, 237, 252, 190, 37]],
  ['PQ in Display P3', { primaries: 12, transfer: 16 }, [30, 175, 237, 242, 199, 48]],
  ['PQ with a dim peak', { primaries: 9, transfer: 16, peakNits: 400 }, [39, 215, 255, 255, 213, 42]],
  ['PQ with a bright peak', { primaries: 9, transfer: 16, peakNits: 4000 }, [30, 175, 214, 231, 175, 33]],
  ['PQ with a peak below white', { primaries: 9, transfer: 16, peakNits: 100 }, [44, 238, 255, 255, 255, 58]],
  ['HLG', { primaries: 9, transfer: 18 }, [43, 116, 159, 157, 134, 83]],
  ['BT.2020 without HDR', { primaries: 9, transfer: 1 }, [64, 144, 176, 179, 159, 100]],
  ['linear light', { primaries: 1, transfer: 8 }, [137, 198, 216, 213, 208, 174]],
])('converts three greys and a colour from %s as Chromium does', (_space, code, shown) => {
  const pixels = Uint8Array.from(PIXELS)

  toSrgb(pixels, 3, code)

  const errors = [0, 3, 6, 9, 10, 11].map((at, index) => Math.abs(pixels[at]! - shown[index]!))
  expect(Math.max(...errors)).toBeLessThan(MAX_ERROR)
})

test('leaves transparency alone', () => {
  const pixels = Uint8Array.of(64, 64, 64, 100)

  toSrgb(pixels, 4, { primaries: 9, transfer: 16 })

  expect([...pixels]).toEqual([30, 30, 30, 100])
})

test.each([16, 18])('never makes a brighter grey darker, with the transfer %i', (transfer) => {
  const greys = Uint8Array.from({ length: 256 * 3 }, (_, at) => at / 3)

  toSrgb(greys, 3, { primaries: 9, transfer })

  const greens = [...greys].filter((_, at) => at % 3 === 1)
  expect(greens).toEqual(greens.toSorted((a, b) => a - b))
  expect(greens[0]).toBe(0)
  expect(greens[255]).toBe(255)
})

test('keeps every grey of a picture without HDR, the darkest too', () => {
  const greys = Uint8Array.from({ length: 256 * 3 }, (_, at) => at / 3)
  const converted = greys.slice()

  toSrgb(converted, 3, { primaries: 12, transfer: 13 })

  expect(converted).toEqual(greys)
})
