import { FakeClock } from '@testlevels/runtime/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { withRetries } from './s3-retry.ts'

// Errors in the SDK's shape. `s3-store.faults.integration.test.ts` provokes real ones.
const answered = (statusCode: number, Code?: string) => ({ $response: { statusCode }, Code })

/** The moments at which a call that always fails is attempted. */
async function attemptsOn(error: unknown, { random = 0.5, stopAt = 60_000 } = {}) {
  const [clock, stop, moments] = [new FakeClock(), new AbortController(), [] as number[]]
  const dice = vi.spyOn(Math, 'random').mockReturnValue(random)
  onTestFinished(() => dice.mockRestore())
  clock.after(stopAt, () => stop.abort())

  const call = withRetries(clock, stop.signal, () => (moments.push(clock.now()), Promise.reject(error)))
  await Promise.all([call.catch(() => {}), clock.advance(60_000)])
  return moments
}

test('makes seven attempts over about three seconds', async () => {
  const moments = await attemptsOn(answered(503))

  expect(moments).toHaveLength(7)
  expect(moments.at(-1)).toBeGreaterThan(2500)
  expect(moments.at(-1)).toBeLessThan(3500)
})

test('sends calls that failed together again at different moments', async () => {
  const [, oneRetry] = await attemptsOn(answered(503), { random: 0 })
  const [, otherRetry] = await attemptsOn(answered(503), { random: 0.9 })

  expect(oneRetry).toBeGreaterThan(0)
  expect(otherRetry).not.toBe(oneRetry)
})

test('makes three attempts if the connection is refused', async () => {
  expect(await attemptsOn({ code: 'ECONNREFUSED' })).toHaveLength(3)
})

test('makes no attempt after the signal has aborted', async () => {
  expect(await attemptsOn(answered(503), { stopAt: 1 })).toHaveLength(1)
})

test.each([
  ...[408, 429, 500, 502, 503, 504].map((status) => answered(status)),
  ...['RequestTimeout', 'OperationAborted', 'SlowDown'].map((code) => answered(409, code)),
  ...['BadDigest', 'IncompleteBody', 'XAmzContentSHA256Mismatch'].map((code) => answered(400, code)),
  ...['ECONNRESET', 'EPIPE', 'ETIMEDOUT', 'EAI_AGAIN', 'EHOSTUNREACH', 'ENETUNREACH'].map((code) => ({
    code,
  })),
  { ...answered(403, 'RequestTimeTooSkewed'), $metadata: { clockSkewCorrected: true } },
])('tries again after %j', async (error) => {
  expect(await attemptsOn(error)).toHaveLength(7)
})

test.each([
  answered(400),
  answered(403, 'AccessDenied'),
  answered(404),
  answered(501),
  { code: 'ENOTFOUND' },
])('does not try again after %j', async (error) => {
  expect(await attemptsOn(error)).toHaveLength(1)
})
