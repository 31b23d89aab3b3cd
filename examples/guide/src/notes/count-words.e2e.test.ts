import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test } from 'vitest'

let folder: string
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'notes-'))
})
afterEach(() => rmSync(folder, { recursive: true }))

function countWords(...args: string[]) {
  const program = join(import.meta.dirname, 'count-words.ts')
  return spawnSync(process.execPath, [program, ...args], { cwd: folder, env: {}, encoding: 'utf8' })
}

test('prints the number of words in a file', () => {
  writeFileSync(join(folder, 'note.txt'), 'milk and eggs\n')

  expect(countWords('note.txt')).toMatchObject({ status: 0, stdout: '3\n', stderr: '' })
})

test('fails on a missing file, and names it', () => {
  expect(countWords('lost.txt')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: 'There is no file lost.txt\n',
  })
})

test('shows the usage when it is given no file', () => {
  expect(countWords()).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Usage') })
})
