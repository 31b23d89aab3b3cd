import { expect, test } from 'vitest'
import { uncoveredCanvas, isGifTruncated } from './gif.ts'

const words = (...values: number[]) => values.flatMap((value) => [value & 0xff, value >> 8])
const FOUR_COLOURS = [0x81, ...Array(12).fill(0xff)]
const COMMENT = [0x21, 0xfe, 2, 0x2c, 0x2c, 0]

function frame([left, top, width, height]: number[], palette = [0]) {
  return [0x2c, ...words(left!, top!, width!, height!), ...palette, 2, 1, 0xff, 1, 0xff, 0]
}

/** A canvas of 10 x 8, without the closing byte. */
const gif = (...blocks: number[][]) =>
  Buffer.from([...Buffer.from('GIF89a'), ...words(10, 8), 0, 0, 0, ...blocks.flat()])

const FULL = [0, 0, 10, 8]

test.each([
  ['a frame', [frame(FULL)]],
  ['a frame with its own palette', [frame(FULL), frame(FULL, FOUR_COLOURS)]],
  ['a comment', [frame(FULL), COMMENT]],
])('tells a GIF that ends with %s from one that is a byte short', (_end, blocks) => {
  const whole = gif(...blocks)

  expect(isGifTruncated(whole)).toBe(false)
  expect(isGifTruncated(whole.subarray(0, -1))).toBe(true)
})

test.each([
  ['fills the canvas', FULL, undefined],
  ['is larger than the canvas', [0, 0, 20, 20], undefined],
  ['is too narrow', [0, 0, 9, 8], { width: 10, height: 8 }],
  ['is too low', [0, 0, 10, 7], { width: 10, height: 8 }],
  ['sticks out to the right', [3, 0, 10, 8], { width: 13, height: 8 }],
  ['sticks out at the bottom', [0, 3, 10, 8], { width: 10, height: 11 }],
])('finds the uncovered canvas when the first frame %s', (_how, first, canvas) => {
  expect(uncoveredCanvas(gif(COMMENT, frame(first), frame([0, 0, 1, 1])))).toEqual(canvas)
})

test('finds no uncovered canvas in a GIF that has no frame, or is cut off in it', () => {
  expect(uncoveredCanvas(gif(COMMENT))).toBeUndefined()
  expect(uncoveredCanvas(gif(frame([0, 0, 1, 1]).slice(0, 4)))).toBeUndefined()
})
