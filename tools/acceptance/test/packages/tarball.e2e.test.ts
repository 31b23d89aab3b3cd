import { globSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, test } from 'vitest'
import { bundledPackages } from '@testlevels/repo/workspace'
import { ROOT, run } from '@testlevels/harness/scratch-checkout'
import { packagesUnderTest } from '../../src/packages-under-test.ts'
import { pack } from '../../src/user-project.ts'

const TOOLS = join(import.meta.dirname, '../../node_modules/.bin')
const ALWAYS = ['LICENSE', 'README.md', 'package.json', 'dist/index.js', 'types/index.d.ts']
const ALLOWED =
  /^(LICENSE|README\.md|CHANGELOG\.md|package\.json|dist\/.*\.(js|css|html|svg|txt)|types\/.*\.d\.ts|migrations\/.*\.sql|pacts\/.*\.json)$/

describe.each(packagesUnderTest())('the tarball of $name', (published) => {
  const { name } = published
  const hasCommand = 'bin' in published
  const tarball = `${basename(published.folder)}.tgz`

  async function packed() {
    const folder = await scratchFolder()
    await pack(basename(published.folder), folder)
    return folder
  }

  test('holds only what it needs', async () => {
    const listing = await run(await packed(), ['tar', '-tzf', tarball])

    const files = listing
      .trim()
      .replaceAll(/^package\//gm, '')
      .split('\n')
    expect(files.filter((file) => !ALLOWED.test(file))).toEqual([])
    expect(files).toEqual(expect.arrayContaining(ALWAYS))
    expect(files.includes('dist/cli.js')).toBe(hasCommand)
  })

  test('bundles no internal package whose change would not release it', async () => {
    const folder = await packed()
    await run(folder, ['tar', '-xzf', tarball])

    // The bundler heads each module with its path.
    const code = globSync(join(folder, 'package/dist/**/*.js')).map((file) => readFileSync(file, 'utf8'))
    const bundled = new Set(code.join('').match(/(?<=^\/\/ \.\.\/\.\.\/)internal\/[^/]+/gm))
    expect([...bundled]).toEqual(expect.arrayContaining(hasCommand ? ['internal/runtime'] : []))
    expect(bundledPackages(ROOT, published).map((each) => each.folder)).toEqual(
      expect.arrayContaining([...bundled]),
    )
  })

  test('passes publint and attw', async () => {
    const folder = await packed()

    expect(
      await run(folder, [join(TOOLS, 'publint'), 'run', tarball, '--strict', '--level=warning']),
    ).toContain('All good')
    expect(
      await run(folder, [join(TOOLS, 'attw'), tarball, '--profile=esm-only', '--no-definitely-typed']),
    ).toContain(name)
  })
})
