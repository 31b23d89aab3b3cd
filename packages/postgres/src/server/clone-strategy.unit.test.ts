import { expect, test } from 'vitest'
import { cloneStrategy } from './clone-strategy.ts'

test('copies files on a server that only this run uses', () => {
  expect(cloneStrategy({ shared: false }, { serverVersion: 15 })).toContain('file_copy')
})

test.each([
  ['on a shared server, whose other users it would slow', { shared: true }, { serverVersion: 15 }],
  ['on Postgres 14, which would refuse the statement', { shared: false }, { serverVersion: 14 }],
])('asks for no strategy %s', (_, server, role) => {
  expect(cloneStrategy(server, role)).toBe('')
})
