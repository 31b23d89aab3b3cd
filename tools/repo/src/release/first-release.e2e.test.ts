// The command's own refusals. tools/acceptance rehearses a release that succeeds.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { UNRELEASED } from './fixtures/unreleased.ts'

const REPOSITORY = 'https://github.com/ada/levels'

async function setup() {
  const cwd = await scratchFolder()
  for (const [path, text] of Object.entries(UNRELEASED)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true })
    writeFileSync(join(cwd, path), text)
  }
  git(cwd, ['init'])
  commitAll(cwd)
  const firstRelease = async (args: string[]) => ({
    ...(await runProgram([join(import.meta.dirname, 'first-release.ts'), ...args], { cwd })),
    edits: git(cwd, ['diff']),
  })
  return { cwd, firstRelease }
}

const refusal = (words: string) => ({ code: 2, stderr: expect.stringContaining(words), edits: '' })

test.each([
  ['no URL', []],
  ['an option', [REPOSITORY, '--dry-run']],
])('refuses %s, and edits nothing', async (_what, args) => {
  const { firstRelease } = await setup()

  expect(await firstRelease(args)).toMatchObject(refusal('Usage'))
})

test('refuses uncommitted work, and edits nothing', async () => {
  const { cwd, firstRelease } = await setup()
  writeFileSync(join(cwd, 'notes.txt'), '')

  expect(await firstRelease([REPOSITORY])).toMatchObject(refusal('notes.txt'))
})
