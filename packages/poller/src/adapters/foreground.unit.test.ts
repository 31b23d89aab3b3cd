import childProcess from 'node:child_process'
import fs from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { isInForeground } from './foreground.ts'

// These are the answers that are hard to get from a real system. foreground.integration.test.ts has the others.

const [WITH_PROC, WITHOUT_PROC] = [true, false]

afterEach(() => void vi.restoreAllMocks())

test('finds a program in the foreground, though its name has spaces and brackets in it', () => {
  vi.spyOn(fs, 'readFileSync').mockReturnValueOnce('701 (a (b) c) S 600 700 600 34816 700 4194304')

  expect(isInForeground(WITH_PROC)).toBe(true)
})

test('is in the foreground with no terminal, whose group Linux gives as -1', () => {
  vi.spyOn(fs, 'readFileSync').mockReturnValueOnce('701 (node) S 600 700 600 0 -1 4194304')

  expect(isInForeground(WITH_PROC)).toBe(true)
})

test('is in the foreground with no terminal, whose group macOS gives as 0', () => {
  vi.spyOn(childProcess, 'execFileSync').mockReturnValueOnce('  700   0\n')

  expect(isInForeground(WITHOUT_PROC)).toBe(true)
})

test('is in the foreground on a system that has no ps', () => {
  vi.spyOn(childProcess, 'execFileSync').mockImplementationOnce(() => {
    throw new Error('ENOENT')
  })

  expect(isInForeground(WITHOUT_PROC)).toBe(true)
})
