import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'
import { folderWith } from './folders.ts'
import { configWith, testOf, userRepository } from './user-repository.ts'

const PATCH =
  '--- a/price.js\n+++ b/price.js\n@@ -1 +1 @@\n-export const price = 1\n+export const price = 2\n'

test('says which level catches a patch that the files still hold, leaves it there, and exits 0', async () => {
  const projects = ['loose', 'strict'].map((name) => ({
    extends: true,
    test: { name, include: [`${name}.test.js`] },
  }))
  const { folder, write, start } = await userRepository({
    'vitest.config.js': configWith({ projects }),
    'loose.test.js': testOf('expect(price).toBeGreaterThan(0)'),
    'strict.test.js': testOf('expect(price).toBe(1)'),
  })
  write({ 'price.js': 'export const price = 2\n', 'my.diff': PATCH })

  const { code, stdout } = await start(['bugs', 'my.diff', '--json']).exited

  expect(JSON.parse(stdout).bugs).toMatchObject([
    {
      id: 'my',
      levels: { loose: { outcome: 'missed' }, strict: { firstFailure: 'strict.test.js > costs' } },
    },
  ])
  expect(code).toBe(0)
  expect(readFileSync(join(folder, 'price.js'), 'utf8')).toBe('export const price = 2\n')
})

test('spares a traced file the bug only if no process of it enters the edited block', async () => {
  const { folder, write } = await userRepository({
    'vitest.config.js': configWith(),
    'price.js': 'export function price() {\n  return 1\n}\n',
    'bin.js': "import { price } from './price.js'\nprocess.stdout.write(String(price()))\n",
    'apart.test.js': testOf("fs.appendFileSync(process.env.RUNS, '.')"),
    'bin.test.js': testOf(`const { execFileSync } = await import('node:child_process')
      expect(String(execFileSync(process.execPath, ['bin.js'], { env: {} }))).toMatch(/1/)`),
  })
  write({
    'node_modules/try.mjs': `import { tryBugs } from '${join(import.meta.dirname, '../dist/index.js')}'
      const diff = '--- a/price.js\\n+++ b/price.js\\n@@ -2,2 +2,2 @@\\n-  return 1\\n+  return 2\\n }\\n'
      const options = { cwd: process.argv[2], trace: ['default'] }
      console.log(JSON.stringify(await tryBugs([{ id: 'two', description: '', diff }], options)))`,
  })
  const RUNS = join(folder, 'node_modules/runs')

  // From another folder, so that only the option `cwd` leads to the repository.
  const { stdout } = await startProgram([join(folder, 'node_modules/try.mjs'), folder], {
    cwd: await folderWith(),
    env: { RUNS },
  }).exited

  expect(JSON.parse(stdout).bugs).toMatchObject([{ caughtBy: ['default'] }])
  expect(readFileSync(RUNS, 'utf8')).toBe('.')
})
