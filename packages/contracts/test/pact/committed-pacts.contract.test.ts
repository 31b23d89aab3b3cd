import { globSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { PACTS } from './committed-pacts.ts'

test('each committed pact has the consumer tests that write it', () => {
  const committed = globSync('*.json', { cwd: PACTS }).map((file) => basename(file, '.json'))
  const written = globSync('*/consumer.contract.test.ts', { cwd: join(import.meta.dirname, '..') }).map(
    dirname,
  )

  expect(committed.toSorted()).toEqual(written.toSorted())
})
