import { expect, test } from 'vitest'
import { assertSameData } from './suite.ts'

class Row {
  readonly name = 'a.png'
}

test("the suites take an adapter's own class for the same data", () => {
  expect(() => assertSameData([new Row()], [{ name: 'a.png' }])).not.toThrow()
})

test('the suites refuse other data', () => {
  expect(() => assertSameData([new Row()], [{ name: 'b.png' }])).toThrow('b.png')
})
