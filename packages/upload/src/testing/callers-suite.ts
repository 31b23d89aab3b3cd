import { expect, test } from 'vitest'
import type { Callers } from '../core/callers.ts'
import { UnauthenticatedError } from '../core/errors.ts'

/**
 * What every `Callers` must do. `create` returns one that knows the given token.
 *
 * @example
 * callersSuite((token) => new FakeCallers({ [token]: 'owner-1' }))
 */
export function callersSuite(create: (token: string) => Callers | Promise<Callers>): void {
  test('gives a token the same owner every time', async () => {
    const callers: Callers = await create('good-token')

    const owner: string = await callers.identify('good-token')

    expect(owner).toMatch(/\S/)
    expect(await callers.identify('good-token')).toBe(owner)
  })

  test.each([
    'unknown',
    'good-toke',
    'good-token2',
    'GOOD-TOKEN',
    '',
    'constructor',
    'good-token\n',
    '写真good-token',
  ])('refuses the token %j', async (token) => {
    const callers: Callers = await create('good-token')

    await expect(callers.identify(token)).rejects.toThrow(UnauthenticatedError)
  })
}
