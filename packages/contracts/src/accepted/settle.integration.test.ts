import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readAccepted } from './accepted-file.ts'
import { settle } from './settle.ts'

/** Adds a finding to the file, and stops in the middle of that until it gets a byte on stdin. */
const SLOW_WRITER = `
  import { existsSync, readFileSync, readSync, writeSync } from 'node:fs'
  import { updateFile } from ${JSON.stringify(new URL('update-file.ts', import.meta.url))}
  const file = process.argv[1]
  let resumed
  updateFile(file, () => {
    const before = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {}
    resumed ??= writeSync(1, 'writing') && readSync(0, Buffer.alloc(1))
    return JSON.stringify({ ...before, theirs: { 'GET /me': { 'status -- must not be 500': ['b'] } } })
  })`

test('waits for another process that is accepting, loses no finding, and leaves nothing behind', async () => {
  const folder = await scratchFolder()
  const file = join(folder, 'drift.json')
  const finding = { contract: 'ours', operation: 'GET /me', place: 'status', problem: 'must not be 500' }
  const other = startProgram(['--input-type=module', '--eval', SLOW_WRITER, file])
  await other.waitFor(/writing/)
  const wait = vi.spyOn(Atomics, 'wait').mockImplementationOnce(() => {
    other.child.stdin.write('\n')
    return 'ok'
  })
  onTestFinished(() => wait.mockRestore())

  settle(file, [{ source: 'a', mode: 'add', findings: { key: { finding } } }])

  expect(wait).toHaveBeenCalled()
  expect(await other.exited).toMatchObject({ code: 0 })
  expect(readAccepted(file)).toMatchObject([{ contract: 'ours' }, { contract: 'theirs' }])
  expect(readdirSync(folder)).toEqual(['drift.json'])
})
