import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseStatuses } from './statuses.ts'

test('reads codes and ranges, with or without spaces', () => {
  expect([...parseStatuses('200-202,301, 404 , 500 - 501 ')]).toEqual([200, 201, 202, 301, 404, 500, 501])
})

test.each(['', 'ok', '20', '2000', 'x200', '099', '200-', '299-200', '200,,301', '2xx'])(
  'refuses "%s" as a list of statuses',
  (text) => {
    expect(() => parseStatuses(text)).toThrow(`such as 200-299,301, not "${text}"`)
  },
)

test('accepts a status exactly when one of the ranges holds it', async () => {
  const status = fc.integer({ min: 100, max: 599 })
  const range = fc.tuple(status, status).map(([a, b]) => [Math.min(a, b), Math.max(a, b)] as const)

  const property = fc.property(fc.array(range, { minLength: 1 }), status, (ranges, code) => {
    const statuses = parseStatuses(ranges.map((ends) => ends.join('-')).join(','))

    expect(statuses.has(code)).toBe(ranges.some(([low, high]) => low <= code && code <= high))
  })

  await fc.assert(property, { seed: 1 })
})
