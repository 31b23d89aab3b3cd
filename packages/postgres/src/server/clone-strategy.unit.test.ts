import { expect, test } from 'vitest'
import { cloneStrategy } from './clone-strategy.ts'

test.each([
  ['that only this run uses', { shared: false }, true],
  ['that is shared, and has fsync off', { shared: true }, false],
])('copies files on a server %s', (_, server, fsync) => {
  expect(cloneStrategy(server, { serverVersion: 15, fsync })).toContain('file_copy')
})

test.each([
  [
    'on a shared server, whose other users it would slow',
    { shared: true },
    { serverVersion: 15, fsync: true },
  ],
  ['on Postgres 14, which would refuse the statement', { shared: false }, { serverVersion: 14 }],
])('asks for no strategy %s', (_, server, role) => {
  expect(cloneStrategy(server, role)).toBe('')
})
