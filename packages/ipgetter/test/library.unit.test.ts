import { FakeClock } from '@testlevels/clock/testing'
import { expect, test, vi } from 'vitest'
import { watchIP } from '../src/index.ts'
import { FakeIPGetter } from '../src/testing/fake-ip-getter.ts'

const OLD = '198.51.100.1'
const NEW = '203.0.113.7'

test('a watch without a file remembers the address through a failure, and reports each change once', async () => {
  const clock = new FakeClock()
  const getter = new FakeIPGetter(OLD)
  const onChange = vi.fn()
  void watchIP({ clock, getter, intervalMs: 1000, onChange, onError: () => {} })

  for (const answer of [OLD, new Error('offline'), OLD, NEW]) {
    getter.answer = answer
    await clock.advance(1000)
  }

  expect(onChange.mock.calls.map(([change]) => change)).toEqual([
    { ip: OLD, previous: null },
    { ip: NEW, previous: OLD },
  ])
})
