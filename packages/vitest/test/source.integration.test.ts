// This workspace's configs load the package from its source, where the guard is many files and not one bundle.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { runVitest, writeFiles } from './installation.ts'

const PACKAGE = join(import.meta.dirname, '..')

test('from the source, a unit test that writes a file fails with its own line', async () => {
  const folder = await scratchFolder()
  symlinkSync(join(PACKAGE, 'node_modules'), join(folder, 'node_modules'))
  writeFiles(folder, {
    'vitest.config.mts': `
      import { levels } from '${PACKAGE}/src/index.ts'
      export default { cacheDir: '.cache', test: { projects: levels() } }`,
    'a.unit.test.ts': `import { writeFileSync } from 'node:fs'
      import { test } from 'vitest'
      test('writes', () => writeFileSync('log.txt', ''))`,
  })

  const { code, output } = await runVitest({ folder, node: process.execPath }, folder)

  expect(output).toMatch(/may not write to log.txt.\nLine: .*\/a.unit.test.ts:3:/)
  expect(code).toBe(1)
})
