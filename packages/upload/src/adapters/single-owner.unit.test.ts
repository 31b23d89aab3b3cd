import { expect, test } from 'vitest'
import { authenticatorSuite } from '../testing/authenticator-suite.ts'
import { SingleOwner } from './single-owner.ts'

authenticatorSuite(test, (token) => new SingleOwner(token))

test('names the same owner after the token is changed', async () => {
  expect(await new SingleOwner('new').identify('new')).toBe(await new SingleOwner('old').identify('old'))
})
