import { Server } from 'node:net'
import { join } from 'node:path'
import { writeFileSync } from 'node:fs'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { freePort, isListening } from './ports.ts'

test('says why no port can be had, and does not try for ever', async () => {
  const failure = new Error('too many open files')
  const listening = vi.spyOn(Server.prototype, 'listen').mockImplementationOnce(() => {
    throw failure
  })
  onTestFinished(() => listening.mockRestore())

  await expect(freePort(0)).rejects.toBe(failure)
})

test('finds no listener at a socket that has been removed', async () => {
  expect(await isListening({ path: join(await scratchFolder(), 'missing') })).toBe(false)
})

test('assumes a listener after any other error, so that a lock is never taken on a guess', async () => {
  const file = join(await scratchFolder(), 'file')
  writeFileSync(file, '')

  // A path through a file fails with ENOTDIR.
  expect(await isListening({ path: join(file, 'socket') })).toBe(true)
})
