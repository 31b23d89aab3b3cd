import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'

const PROGRAM = join(import.meta.dirname, 'check-addresses.js')

/** Runs the program in a new folder that has these files. */
function run(args: string[], files: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'check-addresses-'))
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const { status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM, ...args], {
    cwd,
    encoding: 'utf8',
  })
  return { code: status, stdout, stderr }
}

test('says ok for a file of addresses', () => {
  const result = run(['list.txt'], { 'list.txt': '203.0.113.7\n::1\n' })

  expect(result).toEqual({ code: 0, stdout: 'ok\n', stderr: '' })
})

test.todo('prints each bad line, and exits with 1')

// Go on with the README's other rules.
