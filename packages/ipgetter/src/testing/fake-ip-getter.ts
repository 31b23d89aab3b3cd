import type { IPGetter } from '../core/ip-getter.ts'

/**
 * An `IPGetter` that gives the answer that the test sets: an address, or an error to reject with. It passes the
 * same suite as `HttpIPGetter`.
 *
 * @example
 * const getter = new FakeIPGetter('203.0.113.7')
 * getter.answer = new Error('offline')
 */
export class FakeIPGetter implements IPGetter {
  answer: string | Error

  constructor(answer: string | Error = '203.0.113.7') {
    this.answer = answer
  }

  async getIP(signal?: AbortSignal): Promise<string> {
    // A real answer takes time, in which the signal can abort.
    const answer: string | Error = await Promise.resolve(this.answer)
    signal?.throwIfAborted()
    if (answer instanceof Error) throw answer
    return answer
  }
}
