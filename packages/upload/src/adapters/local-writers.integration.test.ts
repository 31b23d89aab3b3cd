import { startProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'
import { localWriters } from './local-writers.ts'

async function setup() {
  const writers = await localWriters()
  const other = startProgram([], { command: 'cat' })
  return { writers, other, otherName: writers.self.replace(/\d+$/, String(other.child.pid)) }
}

test('does not count a running process as ended', async () => {
  const { writers, otherName } = await setup()

  expect(writers.hasEnded(writers.self)).toBe(false)
  expect(writers.hasEnded(otherName)).toBe(false)
})

test('counts a killed process as ended', async () => {
  const { writers, other, otherName } = await setup()

  await other.stop('SIGKILL')

  expect(writers.hasEnded(otherName)).toBe(true)
})

test('never counts a process on another machine as ended', async () => {
  const { writers, other } = await setup()

  await other.stop('SIGKILL')

  expect(writers.hasEnded(`elsewhere-${other.child.pid}`)).toBe(false)
})
