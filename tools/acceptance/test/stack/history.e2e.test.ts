import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { reasonToSkip } from './history.ts'

const ELSEWHERE = 'abc1234'

async function setup() {
  const checkout = await scratchFolder()
  git(checkout, ['init'])
  const release = commitAll(checkout).slice(0, 7)
  commitAll(checkout)
  return { checkout, release }
}

test('a release that is in the history is tested', async () => {
  const { checkout, release } = await setup()

  expect(reasonToSkip(checkout, release, {})).toBeUndefined()
})

test('a release from another history is skipped, with the reason', async () => {
  const { checkout } = await setup()

  expect(reasonToSkip(checkout, ELSEWHERE, {})).toContain(`lacks release ${ELSEWHERE}`)
})

test('a release from another history fails when releases are required', async () => {
  const { checkout } = await setup()

  expect(() => reasonToSkip(checkout, ELSEWHERE, { TEST_RELEASES: 'required' })).toThrow('lacks release')
})

test('a misspelt setting fails, so that it cannot allow a skip', async () => {
  const { checkout } = await setup()

  expect(() => reasonToSkip(checkout, ELSEWHERE, { TEST_RELEASES: 'require' })).toThrow('is "require"')
})

test('a release that a shallow clone has cut off fails', async () => {
  const { checkout, release } = await setup()
  const shallow = await scratchFolder()
  git(shallow, ['clone', '--depth=1', `file://${checkout}`, '.'])

  expect(() => reasonToSkip(shallow, release, {})).toThrow('git fetch --unshallow')
})
