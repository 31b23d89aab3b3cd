import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { firstAccount } from './account.ts'

test('passes over an account that does not exist, and over root', async () => {
  const uid = Number(execFileSync('id', ['-u', 'nobody']))

  expect(await firstAccount(['no-such-account', 'root', 'nobody'])).toMatchObject({ uid })
})
