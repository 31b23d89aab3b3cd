import { closeSync, readdirSync, readFileSync, statSync, writeFileSync, writeSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { openLog } from './log.ts'

const MIB = 1_048_576

async function openAfter(earlier: Record<string, string>) {
  const folder = await scratchFolder()
  for (const [name, text] of Object.entries(earlier)) writeFileSync(join(folder, name), text)
  const log = openLog(join(folder, 'postgres.log'))
  onTestFinished(() => closeSync(log.descriptor))
  const sizes = Object.fromEntries(
    readdirSync(folder).map((name) => [name, statSync(join(folder, name)).size]),
  )
  return { log, folder, sizes }
}

test('keeps a log of 1 MiB', async () => {
  const { sizes } = await openAfter({ 'postgres.log': 'x'.repeat(MIB) })

  expect(sizes).toEqual({ 'postgres.log': MIB })
})

test('moves a longer one to postgres.log.1, in place of the one before', async () => {
  const { sizes } = await openAfter({ 'postgres.log': 'x'.repeat(MIB + 1), 'postgres.log.1': 'older' })

  expect(sizes).toEqual({ 'postgres.log': 0, 'postgres.log.1': MIB + 1 })
})

test('adds to the log, and quotes only this run', async () => {
  const { log, folder } = await openAfter({ 'postgres.log': 'earlier\n' })

  writeSync(log.descriptor, 'now\n')

  expect(readFileSync(join(folder, 'postgres.log'), 'utf8')).toBe('earlier\nnow\n')
  expect(log.lastLines()).toBe('now')
})

test('quotes only the end of a run that has logged much', async () => {
  const { log } = await openAfter({})

  writeSync(log.descriptor, `starting\n${'redo\n'.repeat(100)}FATAL: no space\nHINT: free some\n`)

  expect(log.lastLines()).toMatch(/FATAL: no space\nHINT: free some$/)
  expect(log.lastLines()).not.toContain('starting')
})
