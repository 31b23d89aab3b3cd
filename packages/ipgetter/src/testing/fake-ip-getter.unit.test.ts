import { expect, test } from 'vitest'
import { FakeIPGetter } from './fake-ip-getter.ts'
import { ipGetterSuite } from './ip-getter-suite.ts'

ipGetterSuite(test, () => {
  const getter = new FakeIPGetter()
  return { getter, answer: (ip) => (getter.answer = ip), fail: () => (getter.answer = new Error('offline')) }
})

test('answers 203.0.113.7 unless it is told otherwise', async () => {
  expect(await new FakeIPGetter().getIP()).toBe('203.0.113.7')
})
