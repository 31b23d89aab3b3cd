import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'

test('under npm, hands pnpm the arguments, with a flag that npm kept, and returns its exit code', async () => {
  const bin = await scratchFolder()
  writeFileSync(join(bin, 'npx'), '#!/bin/sh\necho "$@"\nexit 1\n', { mode: 0o755 })
  const env = { PATH: bin, npm_config_user_agent: 'npm/10', npm_config_solution: 'true' }

  const { code, stdout } = await runProgram([join(import.meta.dirname, 'start.js'), '3'], { cwd: ROOT, env })

  expect(stdout).toMatch(/ pnpm@[\d.]+ exercise 3 --solution\n$/)
  expect(code).toBe(1)
})
