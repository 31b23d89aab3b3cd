// test-matrix must not write or remove anything outside the scratch copy, nor lead the vitest that it starts to.
import { readdirSync, renameSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { folderWith } from './folders.ts'
import { configWith, installVitest, testOf, userRepository } from './user-repository.ts'

/** Judges a fix in a repository that leads outside in each of these ways, and lists what is there afterwards. */
async function judgeFix() {
  const cacheDir = await folderWith()
  const workspace = await folderWith({
    'package.json': '{ "workspaces": [] }',
    'node_modules/a.js': '',
    'tmp/a': '',
  })
  const { folder, write, start } = await userRepository({
    'vitest.config.js': `export default ${JSON.stringify({ cacheDir, test: { fsModuleCachePath: cacheDir } })}`,
    'price.test.js': testOf('expect(price).toBe(2)'),
    'lib/package.json': '{}',
    'lib/vitest.config.js': configWith(),
  })
  write({ 'price.js': 'export const price = 2\n' })
  const linked = join(await folderWith(), 'lib')
  renameSync(join(folder, 'lib'), linked)
  symlinkSync(linked, join(folder, 'lib'))
  installVitest(linked)
  const above = await folderWith()
  renameSync(join(folder, 'node_modules'), join(above, 'node_modules'))
  renameSync(folder, join(above, 'shop'))
  symlinkSync(join(above, 'shop'), folder)

  const exit = await start(['change', '--exclude', 'lib'], { TMPDIR: join(workspace, 'tmp') }).exited

  expect(exit).toMatchObject({ code: 0, stdout: expect.stringContaining('1 caught.') })
  return {
    stderr: exit.stderr,
    above: readdirSync(join(above, 'node_modules')),
    linked: readdirSync(join(linked, 'node_modules')),
    caches: readdirSync(cacheDir),
    workspace: readdirSync(join(workspace, 'node_modules')),
  }
}

let judged: ReturnType<typeof judgeFix> | undefined
const afterRun = () => (judged ??= judgeFix())

test('uses the packages that are installed above the repository, and writes nothing among them', async () => {
  expect((await afterRun()).above).toEqual(['vitest'])
})

test('sets a linked package aside, and writes nothing in it', async () => {
  const { stderr, linked } = await afterRun()

  expect(stderr).toContain('Set aside: vitest does not start in "lib": it is behind a link')
  expect(linked).toEqual(['vitest'])
})

test("writes nothing in a config's folder for caches", async () => {
  expect((await afterRun()).caches).toEqual([])
})

test('writes nothing in a workspace around the temporary folder', async () => {
  expect((await afterRun()).workspace).toEqual(['a.js'])
})
