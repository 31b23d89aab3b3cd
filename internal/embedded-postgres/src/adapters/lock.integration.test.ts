import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { lock } from './lock.ts'

test.each([
  ['short', 'lock'],
  ['too long for a socket', 'é'.repeat(100)],
])('of several that arrive together, one gets a folder whose path is %s', async (_, name) => {
  const folder = join(await scratchFolder(), name)

  const holders = (await Promise.all([1, 2, 3].map(() => lock(folder)))).filter(
    (unlock) => unlock !== undefined,
  )

  expect(holders).toHaveLength(1)
  await holders[0]!()
})

test('a folder is free again once it is unlocked', async () => {
  const folder = await scratchFolder()
  await (await lock(folder))!()

  const unlock = await lock(folder)

  expect(unlock).toBeDefined()
  await unlock!()
})
