import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test } from 'vitest'
import { scriptedLauncher } from '../../test/scripted-launcher.ts'
import { Host } from './host.ts'

function setup() {
  const [clock, stop, launcher] = [new FakeClock(), new AbortController(), scriptedLauncher()]
  const host = new Host(launcher, '/copy', { clock, signal: stop.signal })
  return { host, clock, stop, vitest: launcher.started[0]! }
}

test('keeps the replies that came early, in their order', async () => {
  const { host, vitest } = setup()
  vitest.reply({ type: 'alive', index: 0 }, { type: 'alive', index: 1 })

  expect([await host.next(1), await host.next(1)]).toMatchObject([{ index: 0 }, { index: 1 }])
})

test('takes the end of the process for a failure, with what it printed', async () => {
  const { host, vitest } = setup()
  const reply = host.next(1000)

  vitest.exit(1, 'out of memory')

  expect(await reply).toEqual({ type: 'failed', message: 'vitest ended early: out of memory' })
})

test('takes a process that cannot start for a failure', async () => {
  const { host, vitest } = setup()

  vitest.child.emit('error', new Error('spawn EAGAIN'))

  expect(await host.next(1000)).toEqual({ type: 'failed', message: 'spawn EAGAIN' })
})

test('stops waiting on Ctrl-C', async () => {
  const { host, stop } = setup()
  const reply = host.next(1000)

  stop.abort()

  await expect(reply).rejects.toThrow('aborted')
})

test("gives vitest's teardown 15 s, and then kills it", async () => {
  const { host, clock, vitest } = setup()
  const closed = host.close()

  await clock.advance(14_999)
  expect(vitest).toMatchObject({ requests: [{ type: 'close' }], ended: false })
  await clock.advance(1)
  expect(vitest.ended).toBe(true)
  await closed
})

test.each<[string, (parts: ReturnType<typeof setup>) => void]>([
  ['after Ctrl-C', ({ stop }) => stop.abort()],
  ['of a vitest that has died', ({ vitest }) => vitest.exit(1)],
])('asks for no teardown %s', async (_when, happen) => {
  const parts = setup()
  happen(parts)

  await parts.host.close()

  expect(parts.vitest).toMatchObject({ requests: [], ended: true })
})
