import fs, {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { updateFile } from './update-file.ts'

async function setup() {
  const folder = await scratchFolder()
  const file = join(folder, 'count')
  writeFileSync(file, '0')
  return { folder, file, read: () => readFileSync(file, 'utf8') }
}

test('writes after a writer was killed in the middle of its update', async () => {
  const { folder, file, read } = await setup()
  mkdirSync(`${file}.lock`)
  writeFileSync(`${file}.lock/killed`, 'half a te')
  utimesSync(`${file}.lock/killed`, 1, 1)

  updateFile(file, () => '1')

  expect(read()).toBe('1')
  expect(readdirSync(folder)).toEqual(['count'])
})

test('takes its turn after a writer that came at the same moment, and needs many waits', async () => {
  const { file, read } = await setup()
  const theirTicket = `${file}.lock/theirs`
  // Their ticket comes at the last moment before ours.
  vi.spyOn(fs, 'writeFileSync').mockImplementationOnce((ourTicket, text) => {
    writeFileSync(theirTicket, 'theirs')
    writeFileSync(ourTicket, text)
  })
  let waits = 0
  vi.spyOn(Atomics, 'wait').mockImplementation(() => {
    const justNow = new Date(Date.now() - 100)
    if (++waits < 100) utimesSync(theirTicket, justNow, justNow)
    else renameSync(theirTicket, file)
    return 'timed-out'
  })
  syncBuiltinESMExports()
  onTestFinished(() => {
    vi.restoreAllMocks()
    syncBuiltinESMExports()
  })

  updateFile(file, () => `${read()} and mine`)

  expect(read()).toBe('theirs and mine')
})

test('starts again when it was so slow that another writer took over', async () => {
  const { file, read } = await setup()

  updateFile(file, () => {
    const before = read()
    if (before === '0') {
      rmSync(`${file}.lock`, { recursive: true })
      updateFile(file, () => 'other')
    }
    return `${before} and mine`
  })

  expect(read()).toBe('other and mine')
})

test('writes through a link, and leaves no ticket when there is nothing to write or the update fails', async () => {
  const { folder, file, read } = await setup()
  symlinkSync(file, join(folder, 'link'))

  updateFile(join(folder, 'link'), () => '1')
  updateFile(file, () => undefined)
  expect(readdirSync(folder)).toEqual(['count', 'link'])
  expect(() => updateFile(file, () => JSON.parse('{'))).toThrow('Cannot write')

  expect(readdirSync(folder)).toEqual(['count', 'link'])
  expect(read()).toBe('1')
})
