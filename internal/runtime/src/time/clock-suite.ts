import assert from 'node:assert/strict'
import type { Clock } from './clock.ts'

export interface ClockUnderTest {
  clock: Clock
  /** Resolves once every timer that is due within `ms` has fired. */
  pass: (ms: number) => Promise<void>
}

/** What the fake and the system clock must agree on. `test` is that of any runner. */
export function clockSuite(
  test: (title: string, body: () => Promise<void>) => unknown,
  create: () => ClockUnderTest,
): void {
  test('fires timers that are due together in the order in which they were set, and none at once', async () => {
    const { clock, pass } = create()
    const fired: string[] = []

    clock.after(0, () => fired.push('first'))
    clock.after(0, () => fired.push('second'))
    fired.push('before')
    await pass(0)

    assert.deepEqual(fired, ['before', 'first', 'second'])
  })

  test('never fires a cancelled timer', async () => {
    const { clock, pass } = create()
    const fired: string[] = []

    const cancel: () => void = clock.after(5, () => fired.push('cancelled'))
    clock.after(5, () => fired.push('kept'))
    cancel()
    await pass(5)

    assert.deepEqual(fired, ['kept'])
  })

  test('fires a timer once', async () => {
    const { clock, pass } = create()
    let fired = 0

    clock.after(1, () => fired++)
    await pass(5)
    await pass(5)

    assert.equal(fired, 1)
  })

  test('has moved on by the time a timer fires', async () => {
    const { clock, pass } = create()
    const start: number = clock.now()

    await pass(5)

    assert.ok(clock.now() > start)
  })
}
