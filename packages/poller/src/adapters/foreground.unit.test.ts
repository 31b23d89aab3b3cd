import childProcess from 'node:child_process'
import fs from 'node:fs'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { isInForeground } from './foreground.ts'

afterEach(() => void vi.restoreAllMocks())

// The terminal tests in test/ ask the real system.
describe.each([
  ["its group is the terminal's", 700, true],
  ['another group has the terminal', 650, false],
  ['it has no terminal, which Linux writes as -1', -1, true],
  ['it has no terminal, which macOS writes as 0', 0, true],
])('when %s', (_, terminalsGroup, expected) => {
  test(`/proc says ${expected}, whatever the name of the program`, () => {
    const stat = `701 (a (b) c) S 600 700 600 34816 ${terminalsGroup} 4194304`
    const read = vi.spyOn(fs, 'readFileSync').mockReturnValueOnce(stat)

    expect(isInForeground('linux')).toBe(expected)
    expect(read).toHaveBeenCalledWith('/proc/self/stat', 'latin1')
  })

  test(`ps says ${expected}`, () => {
    const run = vi.spyOn(childProcess, 'execFileSync').mockReturnValueOnce(`  700   ${terminalsGroup}\n`)

    expect(isInForeground('darwin')).toBe(expected)
    expect(run).toHaveBeenCalledWith('/bin/ps', `-o pgid= -o tpgid= -p ${process.pid}`.split(' '), {
      encoding: 'utf8',
      stdio: 'pipe',
    })
  })
})

test('is in the foreground on a system that has no ps', () => {
  vi.spyOn(childProcess, 'execFileSync').mockImplementationOnce(() => {
    throw new Error('ENOENT')
  })

  expect(isInForeground('win32')).toBe(true)
})
