import { expect, test } from 'vitest'
import { UnavailableError } from '../../core/errors.ts'
import { throwDiskError } from './disk-errors.ts'

test.each([
  ['ENOSPC', 'The disk is full.'],
  ['EDQUOT', 'The disk is full.'],
  ['EROFS', 'The disk cannot be used (EROFS).'],
])('reports %s as an outage, and keeps the path for the log', (code, message) => {
  const cause = Object.assign(new Error(`${code}: open '/data/files'`), { code, syscall: 'open' })

  expect(() => throwDiskError(cause)).toThrow(UnavailableError)
  expect(() => throwDiskError(cause)).toThrow(expect.objectContaining({ message, cause }))
})

test('does not blame the disk for an error that has a code and is not from a system call', () => {
  const disconnected = Object.assign(new Error('aborted'), { code: 'ECONNRESET' })

  expect(() => throwDiskError(disconnected)).toThrow(disconnected)
})
