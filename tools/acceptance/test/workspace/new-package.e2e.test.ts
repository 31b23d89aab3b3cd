import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, git } from '@testlevels/harness/working-copy'
import { expect, test } from 'vitest'
import { installedCopy, run } from '@testlevels/harness/scratch-checkout'

test('a package added by the documented steps is tested, and selected by CI, with no other edit', async () => {
  const checkout = await installedCopy(await scratchFolder())
  const page = readFileSync(join(checkout, 'CONTRIBUTING.md'), 'utf8')
  const [, steps = ''] = /## Add a package.*?```sh\n(.*?)```/s.exec(page)!

  const output = await run(checkout, ['sh', '-e', '-c', steps], { NO_COLOR: '1' })

  expect(output).toMatch(/^1 passed, 0 failed, 0 skipped$/m)
  expect(git(checkout, ['status', '--short'])).toBe(' M pnpm-lock.yaml\n?? examples/greeter/\n')
  commitAll(checkout)
  expect(JSON.parse(await run(checkout, ['node', 'tools/repo/src/ci/select.ts', 'HEAD~1']))).toContain(
    '@testlevels/greeter#test',
  )
})
