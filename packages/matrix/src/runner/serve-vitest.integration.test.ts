import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { type Files, folderWith } from '../../test/folders.ts'
import { configWith, installVitest } from '../../test/user-repository.ts'
import type { Reply } from './messages.ts'
import { serveVitest } from './serve-vitest.ts'

/** Opens a real vitest in this process, on a folder of the files. */
async function serve(files: Files, config = {}) {
  const folder = await folderWith({
    'package.json': '{ "type": "module" }',
    'vitest.config.js': configWith({ maxWorkers: 1, ...config }),
    ...files,
  })
  installVitest(folder)
  const [cwd, { exitCode }] = [process.cwd(), process]
  process.chdir(folder)
  onTestFinished(() => {
    process.chdir(cwd)
    process.exitCode = exitCode
  })
  const replies: Reply[] = []
  const handle = await serveVitest((reply) => replies.push(reply))
  onTestFinished(() => handle({ type: 'close' }))

  async function run(names: string[], { level = 'default', ignored = {}, ...request } = {}) {
    const wanted = names.map((name) => ({
      path: join(folder, name),
      level,
      ignoredTests: ignored[name] ?? [],
    }))
    await handle({ type: 'run', files: wanted, bail: false, ...request })
    const all = replies.splice(0)
    const ended = all.filter((reply) => reply.type === 'ended')
    return {
      all,
      ended,
      done: all.at(-1),
      states: ended.flatMap(({ tests }) => tests.map(({ state }) => state)),
    }
  }

  /** Whether vitest can go on after an edit of the files. */
  async function swaps(names: string[], probed: string[] = []) {
    const pathsOf = (list: string[]) => list.map((name) => join(folder, name))
    await handle({ type: 'reload', paths: pathsOf(names), probed: pathsOf(probed) })
    return replies.pop().swapped
  }
  return { folder, ready: replies.pop(), run, swaps }
}

test("finds each level's files and set-up, leaves out tests of types, and runs a file at one level only", async () => {
  const level = (name: string, more: object) => ({ extends: true, test: { name, ...more } })
  const { folder, ready, run } = await serve(
    {
      'a.test.js': "test('works', () => {})",
      'a.test-d.ts': '',
      'each.js': '',
      'start.js': 'export default () => {}',
    },
    {
      projects: [
        level('unit', { setupFiles: 'each.js', typecheck: { enabled: true } }),
        level('e2e', { globalSetup: 'start.js', hookTimeout: 70_000 }),
      ],
    },
  )

  expect(ready).toEqual({
    type: 'ready',
    files: expect.toSatisfy(
      (files) =>
        files
          .map((file) => file.level)
          .toSorted()
          .join() === 'e2e,unit',
    ),
    setUpFiles: [join(folder, 'each.js'), join(folder, 'start.js')],
    hasProjects: true,
    statefulLevels: ['e2e'],
    timeoutMs: 70_000,
  })
  expect((await run(['a.test.js'], { level: 'e2e' })).states).toEqual(['passed'])
})

test('reports tests, hooks, load errors and unhandled errors, in the order asked, and writes no snapshot', async () => {
  const { folder, ready, run } = await serve(
    {
      'a.test.js': `test('twin', () => {})
        test('twin', () => expect(1).toMatchSnapshot())
        test.skip('later', () => {})
        describe('shop', () => { afterAll(() => { throw new Error('one') }); afterAll(() => { throw new Error('one') }); test('opens', () => {}) })
        afterAll(() => { throw new Error('two') })
        test('leaks', () => { void Promise.reject(new Error('stray')); return new Promise(setImmediate) })`,
      'b.test.js': "throw new Error('bad import')",
      'c.test.js': "test('is not asked for', () => {})",
    },
    { update: true, isolate: false, testTimeout: 80_000, coverage: { enabled: true } },
  )

  const { all, ended, done } = await run(['b.test.js', 'a.test.js'])

  expect(ready).toMatchObject({ hasProjects: false, statefulLevels: [], timeoutMs: 80_000 })
  expect(ended).toMatchObject([
    { index: 0, cancelled: false, tests: [], loadError: 'bad import' },
    {
      index: 1,
      tests: [
        { name: 'twin', state: 'passed', line: 1, message: undefined },
        { name: 'twin (2)', state: 'failed', line: 2, message: expect.stringContaining('Snapshot') },
        { name: 'later', state: 'skipped' },
        { name: 'shop > opens', state: 'passed' },
        { name: 'leaks', state: 'passed' },
        { name: 'a hook', state: 'failed', message: 'two' },
        { name: 'shop > a hook', state: 'failed', message: 'one' },
      ],
    },
  ])
  // A message comes as each file starts and after each test, so a long file does not look as if it hung.
  expect(all.filter(({ type }) => type === 'alive').map(({ index }) => index)).toEqual([0, 1, 1, 1, 1, 1, 1])
  expect(done).toMatchObject({
    type: 'done',
    cancelled: false,
    errors: [{ path: join(folder, 'a.test.js'), message: 'stray' }],
  })
  expect(existsSync(join(folder, '__snapshots__'))).toBe(false)
})

test('names the files that it has loaded, and can swap only those that the config has not', async () => {
  const outside = join(await folderWith({ 'tax.js': '' }), 'tax.js')
  const { folder, run, swaps } = await serve({
    'vitest.config.js': `import './shared.js'\n${configWith({ alias: { tax: outside } })}`,
    'a.test.js': "import './price.js'\nimport './shared.js'\nimport 'tax'\ntest('works', () => {})",
    'price.js': '',
    'shared.js': '',
    'bin.js': '',
  })

  const { done } = await run(['a.test.js'])

  expect(done.loaded).toEqual(expect.arrayContaining([join(folder, 'price.js'), outside]))
  expect({
    'a module of the tests': await swaps(['price.js']),
    'a module that the config imports too': await swaps(['shared.js']),
    'a script that no test imports': await swaps(['price.js', 'bin.js']),
    'probes in any file': await swaps(['shared.js', 'bin.js'], ['shared.js', 'bin.js']),
  }).toEqual({
    'a module of the tests': true,
    'a module that the config imports too': false,
    'a script that no test imports': false,
    'probes in any file': true,
  })
})

test('swaps no file under a plugin that hooks into vitest, and may have used the file', async () => {
  const { run, swaps } = await serve({
    'vitest.config.js': `export default { plugins: [{ name: 'start', configureVitest() {} }], test: { pool: 'threads' } }`,
    'a.test.js': "import './price.js'",
    'price.js': '',
  })
  await run(['a.test.js'])

  expect(await swaps(['price.js'])).toBe(false)
})

test('counts what another process has logged for the file that was running, and for no later run', async () => {
  const logs = (probe: number) =>
    `test('starts a program', () => process.getBuiltinModule('fs').appendFileSync('probes', '${probe} '))`
  const { run } = await serve({ 'a.test.js': logs(1), 'b.test.js': logs(2) }, { isolate: false })
  const reached = async (...files: string[]) =>
    (await run(files, { probeLog: 'probes' })).ended.at(-1).reached

  expect(await reached('a.test.js', 'b.test.js')).toEqual([2])
  expect(await reached('a.test.js')).toEqual([1])
})

test('finds a source file that holds its own tests', async () => {
  const { folder, ready } = await serve({ 'price.js': 'import.meta.vitest' }, { includeSource: ['*.js'] })

  expect(ready.files).toEqual([{ path: join(folder, 'price.js'), level: 'default' }])
})

test('runs only the named tests, or stops at the first failure, for the one run that asks it', async () => {
  const { run } = await serve({
    'a.test.js': "test('red', () => expect(1).toBe(2))\ntest('green', () => {})",
  })

  expect((await run(['a.test.js'], { only: ['green'] })).states).toEqual(['skipped', 'passed'])
  expect(await run(['a.test.js'], { bail: true })).toMatchObject({
    states: ['failed', 'skipped'],
    done: { cancelled: true },
  })
  expect(await run(['a.test.js'])).toMatchObject({ states: ['failed', 'passed'], done: { cancelled: false } })
})

test('goes on after a failure that is ignored in one file of several', async () => {
  const { run } = await serve(
    {
      'a.test.js': "test('green', () => {})",
      'b.test.js': "test('red', () => expect(1).toBe(2))\ntest('green', () => {})",
    },
    { isolate: false },
  )

  const { states, done } = await run(['a.test.js', 'b.test.js'], {
    bail: true,
    ignored: { 'b.test.js': ['red'] },
  })

  expect(states).toEqual(['passed', 'failed', 'passed'])
  expect(done.cancelled).toBe(false)
})

test('reports both failures when two workers ask to stop at once', async () => {
  const failsWith = (own: string, other: string) => `import fs from 'node:fs'
    afterAll(() => new Promise((done) => setTimeout(done, 200)))
    test('red', () => {
      fs.writeFileSync('${own}', '')
      while (!fs.existsSync('${other}'));
      expect(1).toBe(2)
    })`
  const { run } = await serve(
    { 'a.test.js': failsWith('a', 'b'), 'b.test.js': failsWith('b', 'a') },
    { maxWorkers: 2 },
  )

  const { states } = await run(['a.test.js', 'b.test.js'], { bail: true })

  expect(states).toEqual(['failed', 'failed'])
})

test("takes the workers from the `test` script, and knows that the root's set-up leaves state in each level", async () => {
  const { folder, ready, run } = await serve(
    {
      'package.json': '{ "type": "module", "scripts": { "test": "vitest run --maxWorkers=1" } }',
      'a.test.js': '',
      'start.js':
        "import fs from 'node:fs'\nexport default ({ config }) => fs.writeFileSync('workers', `${config.maxWorkers}`)",
    },
    { globalSetup: 'start.js', maxWorkers: 9, projects: [{ extends: false, test: { name: 'unit' } }] },
  )

  await run(['a.test.js'], { level: 'unit' })

  expect(readFileSync(join(folder, 'workers'), 'utf8')).toBe('1')
  expect(ready.statefulLevels).toEqual(['default', 'unit'])
})
