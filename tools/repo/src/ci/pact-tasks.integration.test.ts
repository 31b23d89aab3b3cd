import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runProgram } from '@testlevels/harness/run-program'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { copyCheckout } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { SETTINGS } from './fixtures/settings.ts'

const TURBO = fileURLToPath(import.meta.resolve('turbo/bin/turbo'))

// Stands in for every script. Each passes at once, but for the pacts, which fail when the others have ended.
const PNPM = `#!/bin/sh
case $2 in pact:*) sleep 1; exit 1 ;; esac
`

test("`turbo test` waits for the pacts, and fails with them after contracts' own tests have passed", async () => {
  const checkout = await scratchFolder()
  copyCheckout(ROOT, checkout, SETTINGS)
  mkdirSync(join(checkout, 'bin'))
  writeFileSync(join(checkout, 'bin/pnpm'), PNPM, { mode: 0o755 })

  const { code, stdout } = await runProgram([TURBO, 'test', '--filter=@testlevels/contracts', '--continue'], {
    cwd: checkout,
    env: { PATH: `${checkout}/bin:${process.env.PATH}`, TURBO_TELEMETRY_DISABLED: '1' },
  })

  expect(code).toBe(1)
  expect(stdout).toMatch(/Failed:.*pact:ipgetter-ipify.*pact:upload-users/)
})
