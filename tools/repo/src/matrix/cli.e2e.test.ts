import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'

const program = (name: string) => join(import.meta.dirname, name)
// The level's set-up has built the tools. Told so, the programs do not build again under the other tests.
const BUILT = { TURBO_HASH: 'built' }

test('pnpm matrix looks for a patch where the user typed the command, and exits 2 without it', async () => {
  const INIT_CWD = await scratchFolder()

  expect(
    await runProgram([program('cli.ts'), '--patch', 'my.diff'], { env: { ...BUILT, INIT_CWD } }),
  ).toMatchObject({
    code: 2,
    stdout: '',
    stderr: `matrix: There is no patch file at ${INIT_CWD}/my.diff\n`,
  })
})

test.each([
  [0, 'old\n', /^All 1 patches apply\.\n$/],
  [1, 'edited\n', /^bug\.patch no longer applies\. .*\n.*a\.txt/],
])('the check of patches exits %i for a file that holds %j', async (code, text, message) => {
  const cwd = await scratchFolder()
  git(cwd, ['init'])
  writeFileSync(join(cwd, 'a.txt'), text)
  writeFileSync(join(cwd, 'bug.patch'), 'Why.\n\n--- a/a.txt\n+++ b/a.txt\n@@ -1 +1 @@\n-old\n+new\n')

  expect(await runProgram([program('../checks/check-patches.ts')], { cwd, env: BUILT })).toMatchObject({
    code,
    stdout: expect.stringMatching(message),
  })
})
