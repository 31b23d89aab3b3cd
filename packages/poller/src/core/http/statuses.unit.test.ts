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
