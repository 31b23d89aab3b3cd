import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { afterEach, expect, test, vi } from 'vitest'
import { writeFiles } from '../../test/installation.ts'
import { openVitest } from './project-vitest.ts'

afterEach(() => void vi.restoreAllMocks())

test('gives the cause when the config is broken', async () => {
  const root = await scratchFolder()
  writeFiles(root, { 'vitest.config.mjs': "throw new Error('no such plugin')" })
  vi.spyOn(console, 'error').mockImplementation(() => {})

  await expect(openVitest([`--root=${root}`, '--configLoader=native'])).rejects.toMatchObject({
    name: 'UsageError',
    message: 'vitest could not start: no such plugin',
  })
})

test('refuses a mistyped option', async () => {
  await expect(openVitest(['--projct=a'])).rejects.toMatchObject({
    name: 'UsageError',
    message: 'vitest has no option --projct.',
  })
})

test('takes a short option, under vitest’s own name for it', async () => {
  const { vitest, flags, filters } = await openVitest([`--root=${await scratchFolder()}`, '-t', 'the test'])
  await vitest.close()

  expect({ flags, filters }).toMatchObject({ flags: { testNamePattern: 'the test' }, filters: [] })
  expect(vitest.config.testNamePattern).toEqual(/the test/)
})
