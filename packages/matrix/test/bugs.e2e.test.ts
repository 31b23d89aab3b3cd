import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { startProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'
import { configWithLevels, testOf, userRepository } from './user-repository.ts'

const patch = (from: string, to: string) =>
  `--- a/price.js\n+++ b/price.js\n@@ -1 +1 @@\n-export const price = ${from}\n+export const price = ${to}\n`

test('says which level catches each patch of a folder, and which patches cannot be tried', async () => {
  const { start } = await userRepository({
    'vitest.config.js': configWithLevels('loose', 'strict'),
    'loose.test.js': testOf('expect(price).toBeGreaterThan(0)'),
    'strict.test.js': testOf('expect(price).toBe(1)'),
    'bugs/a.patch': `It costs too much.\n\n${patch('1', '2')}`,
    'bugs/b.patch': patch('1', '2 - 1'),
    'bugs/c.patch': patch('1', '='),
    'bugs/d.patch': patch('7', '8'),
  })

  const { code, stdout } = await start(['bugs', 'bugs', '--json']).exited

  expect(JSON.parse(stdout).bugs).toMatchObject([
    {
      id: 'a',
      description: 'It costs too much.',
      levels: { loose: { outcome: 'missed' }, strict: { firstFailure: 'strict.test.js > costs' } },
    },
    { id: 'b', caughtBy: [], levels: { strict: { outcome: 'missed' } } },
    { id: 'c', caughtBy: [], error: expect.stringContaining('does not build') },
    { id: 'd', caughtBy: [], error: expect.stringContaining('does not apply') },
  ])
  expect(code).toBe(2)
})

test('tries a patch that the files still hold, leaves it there, and exits 0 when it is caught', async () => {
  const { folder, write, start } = await userRepository({ 'price.test.js': testOf('expect(price).toBe(1)') })
  write({ 'price.js': 'export const price = 2\n', 'my.diff': patch('1', '2') })

  const { code, stdout } = await start(['bugs', 'my.diff']).exited

  expect(stdout).toMatch(/^my +CAUGHT$/m)
  expect(code).toBe(0)
  expect(readFileSync(join(folder, 'price.js'), 'utf8')).toBe('export const price = 2\n')
})

test('spares a traced file the bug only if no process of it enters the edited block', async () => {
  const { folder, write } = await userRepository({
    'price.js': 'export function price() {\n  return 1\n}\n',
    'bin.js': "import { price } from './price.js'\nprocess.stdout.write(String(price()))\n",
    'apart.test.js': testOf("fs.appendFileSync(process.env.RUNS, '.')"),
    'bin.test.js': testOf(`const { execFileSync } = await import('node:child_process')
      expect(String(execFileSync(process.execPath, ['bin.js'], { env: {} }))).toMatch(/1/)`),
  })
  write({
    'node_modules/try.mjs': `import { tryBugs } from '${join(import.meta.dirname, '../dist/index.js')}'
      const diff = '--- a/price.js\\n+++ b/price.js\\n@@ -2,2 +2,2 @@\\n-  return 1\\n+  return 2\\n }\\n'
      console.log(JSON.stringify(await tryBugs([{ id: 'two', description: '', diff }], { trace: ['default'] })))`,
  })
  const RUNS = join(folder, 'node_modules/runs')

  const { stdout } = await startProgram(['node_modules/try.mjs'], { cwd: folder, env: { RUNS } }).exited

  expect(JSON.parse(stdout).bugs).toMatchObject([{ caughtBy: ['default'] }])
  expect(readFileSync(RUNS, 'utf8')).toBe('.')
})
