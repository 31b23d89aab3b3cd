import fs from 'node:fs/promises'
import { syncBuiltinESMExports } from 'node:module'
import os from 'node:os'
import { afterEach, expect, test, vi } from 'vitest'
import { localWriters } from './local-writers.ts'

afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
})

// The same pid is another process there, so a sweep must not judge it.
test.each([
  ['host', () => vi.spyOn(os, 'hostname').mockReturnValue('another')],
  ['boot', () => vi.spyOn(fs, 'readFile').mockResolvedValue('another')],
  ['container', () => vi.spyOn(fs, 'readlink').mockResolvedValue('another')],
])('has another name in another %s', async (_place, move) => {
  const here = await localWriters()

  move()
  syncBuiltinESMExports()

  expect((await localWriters()).self).not.toBe(here.self)
})

test("does not count another user's process, which it may not signal, as ended", async () => {
  const writers = await localWriters()
  vi.spyOn(process, 'kill').mockImplementation(() => {
    throw Object.assign(new Error('kill EPERM'), { code: 'EPERM', syscall: 'kill' })
  })

  expect(writers.hasEnded(writers.self)).toBe(false)
})
