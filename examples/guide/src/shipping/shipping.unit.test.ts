import { expect, test } from 'vitest'
import { shippingCost } from './shipping.ts'

test('charges for a small order', () => {
  expect(shippingCost(10)).toBe(5)
})

test('ships a large order free', () => {
  expect(shippingCost(100)).toBe(0)
})
