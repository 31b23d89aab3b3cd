import { abortable } from '@testlevels/runtime'
import { FakeClock } from '@testlevels/runtime/testing'
import { expect, test, vi } from 'vitest'
import { ChangeHandlerError, type IPGetter, saveIP, watchIP } from '../src/index.ts'
import { FakeFileWriter } from '../src/testing/fake-file-writer.ts'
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

const hanging: IPGetter = { getIP: (signal) => abortable(new Promise(() => {}), signal!) }

test('a watch keeps its `file` current through its `writer`, and reports every check', async () => {
  const clock = new FakeClock()
  const writer = new FakeFileWriter({ 'ip.txt': OLD })
  const onReport = vi.fn()
  void watchIP({
    clock,
    writer,
    onReport,
    file: 'ip.txt',
    getter: new FakeIPGetter(NEW),
    intervalMs: 1000,
    onError: () => {},
  })

  await clock.advance(1000)

  expect(writer.writes).toEqual([{ path: 'ip.txt', text: NEW }])
  expect(onReport.mock.calls).toMatchObject([[{ changed: true }], [{ changed: false }]])
})

test('a watch gives each check its own `timeoutMs`', async () => {
  const clock = new FakeClock()
  const errors: unknown[] = []
  const onError = ({ message }: Error) => errors.push({ at: clock.now(), message })
  void watchIP({ clock, getter: hanging, intervalMs: 1000, timeoutMs: 300, onError })

  await clock.advance(1300)

  expect(errors).toEqual([
    { at: 300, message: 'timed out after 300ms' },
    { at: 1300, message: 'timed out after 300ms' },
  ])
})

test('a watch ends in the middle of a check when its `signal` aborts, and leaves no timer', async () => {
  const clock = new FakeClock()
  const stop = new AbortController()
  const onError = vi.fn()
  const done = watchIP({ clock, getter: hanging, intervalMs: 1000, onError, signal: stop.signal })
  await clock.advance(0)

  stop.abort()
  await done

  expect(clock.pendingTimers).toBe(0)
  expect(onError).not.toHaveBeenCalled()
})

test('a save gives up on `onChange` after 5 s, with the file current', async () => {
  const clock = new FakeClock()
  const writer = new FakeFileWriter()
  const onChange = (_change: unknown, signal: AbortSignal) => abortable(new Promise<void>(() => {}), signal)
  const error = saveIP('ip.txt', { clock, writer, onChange, getter: new FakeIPGetter(NEW) }).catch(
    (error) => error,
  )

  await clock.advance(5000)

  expect(await error).toBeInstanceOf(ChangeHandlerError)
  expect(await error).toMatchObject({ cause: { message: 'timed out after 5s' } })
  expect(await writer.read('ip.txt')).toBe(NEW)
})

test('a save uses a private address when nobody listens for the warning', async () => {
  const writer = new FakeFileWriter({ 'ip.txt': OLD })

  expect(await saveIP('ip.txt', { writer, getter: new FakeIPGetter('10.0.0.1') })).toMatchObject({
    ip: '10.0.0.1',
  })
})

test("a save warns of a private address from the caller's own getter", async () => {
  const writer = new FakeFileWriter({ 'ip.txt': OLD })
  const onWarning = vi.fn()

  await saveIP('ip.txt', { writer, onWarning, getter: new FakeIPGetter('10.0.0.1') })

  expect(onWarning).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/^the getter answered 10.0.0.1/))
})
