import { rejects, strictEqual } from 'node:assert'
import type { IPGetter } from '../core/ip-getter.ts'

export interface IPGetterUnderTest {
  getter: IPGetter
  /** From now on, the getter's source sees this address. */
  answer: (ip: string) => void
  /** From now on, the getter's source is down. */
  fail: () => void
}

const IPV4 = '198.51.100.1'
const IPV6 = '2001:db8::1'

const CHECKS: Record<string, (subject: IPGetterUnderTest) => Promise<void>> = {
  'resolves with the address alone': async ({ getter, answer }) => {
    answer(IPV4)
    strictEqual(await getter.getIP(), IPV4)
  },
  'gives the new address after a change, also one of the other family': async ({ getter, answer }) => {
    answer(IPV4)
    await getter.getIP()
    answer(IPV6)
    strictEqual(await getter.getIP(), IPV6)
  },
  'rejects with an Error while its source is down': async ({ getter, answer, fail }) => {
    answer(IPV4)
    await getter.getIP()
    fail()
    await rejects(getter.getIP(), Error)
  },
  'works again after a failure': async ({ getter, answer, fail }) => {
    fail()
    await getter.getIP().catch(() => {})
    answer(IPV4)
    strictEqual(await getter.getIP(), IPV4)
  },
  "rejects with the signal's reason when it has aborted already": async ({ getter, answer }) => {
    answer(IPV4)
    const signal: AbortSignal = AbortSignal.abort()
    await rejects(getter.getIP(signal), (error) => error === signal.reason)
  },
  "rejects with the signal's reason when it aborts before the answer": async ({ getter, answer }) => {
    answer(IPV4)
    const stop = new AbortController()
    const ip: Promise<string> = getter.getIP(stop.signal)
    stop.abort()
    await rejects(ip, (error) => error === stop.signal.reason)
  },
}

/**
 * Registers the tests that every `IPGetter` must pass. `test` is that of any runner.
 *
 * @example
 * ipGetterSuite(test, () => ({ getter: new RouterGetter(router), answer: router.setAddress, fail: router.unplug }))
 */
export function ipGetterSuite(
  test: (title: string, body: () => Promise<void>) => unknown,
  create: () => IPGetterUnderTest | Promise<IPGetterUnderTest>,
): void {
  for (const [title, check] of Object.entries(CHECKS)) test(title, async () => check(await create()))
}
