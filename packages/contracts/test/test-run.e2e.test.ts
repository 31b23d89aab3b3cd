import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'
import { json, USER } from './sample-api.ts'
import { scratchProject } from './scratch-project.ts'

// Real runs of a project's vitest, on the build. A run costs seconds, so each one holds many cases.

const DIST = join(import.meta.dirname, '../dist')
// vitest leaves a package in node_modules to Node.js, and must be told that the build is one.
const AS_INSTALLED = `server: { deps: { external: [${JSON.stringify(DIST)}] } }`
const SUMMARY = { 'node_modules/summary.mjs': `export { default } from '${DIST}/summary.js'` }
const document = (origin: string) =>
  JSON.stringify({
    openapi: '3.1.0',
    servers: [{ url: origin }],
    paths: { '/me': { get: { responses: { 200: json(USER) } } } },
  })

const SET_UP = `
  import { watchDouble } from '${DIST}/index.js'
  import { http } from 'msw'
  import { setupServer } from 'msw/node'
  import { afterAll, afterEach } from 'vitest'
  const server = setupServer(http.get('*', () => Response.json(globalThis.answer)))
  for (const name of ['users', 'staff']) {
    const watch = await watchDouble(server, { openapi: name + '.json', accepted: name + '-drift.json' })
    afterEach(() => watch.verify())
  }
  server.listen()
  afterAll(() => server.close())`

/** A test file in which each test gets this answer from this host. */
const testsOf = (...tests: [host: string, answer: object, how?: string][]) =>
  `import { test } from 'vitest'\n${tests
    .map(
      ([host, answer, how = 'test'], n) =>
        `${how}('${n}', () => ((globalThis.answer = ${JSON.stringify(answer)}), fetch('http://${host}.invalid/me')))`,
    )
    .join('\n')}`

/** A test file whose `tests` call verifyDouble. */
const verifies = (tests: string) => `
  import { verifyDouble } from '${DIST}/index.js'
  import { http } from 'msw'
  import { afterAll, test } from 'vitest'
  // The fault shows only if a handler is asked again. After that it declines, which ends the asking.
  const answers = [{ id: 1, name: 'Ada' }, { id: 1, name: 'Ada' }, { id: 1 }]
  const me = http.get('/me', () => answers[0] && Response.json(answers.shift()))
  const verify = (...handlers) => verifyDouble({ openapi: 'users.json', handlers, accepted: 'users-drift.json', strict: true })
  ${tests}`

const [RIGHT, NO_ID, NO_NAME] = [{ id: 1, name: 'Ada' }, { name: 'Ada' }, { id: 1 }]
const [ID, NAME] = ['id', 'name'].map((field) => `body $.${field} -- the field is missing`)

test('a run accepts into the file of each watch, and a later one removes only what it shows to be gone', async () => {
  const cwd = await scratchProject(
    {
      'vitest.config.mjs': `export default { test: {
        setupFiles: 'set-up.js', isolate: false, fileParallelism: false, pool: 'threads', ${AS_INSTALLED},
        globalSetup: process.env.SUMMARY ? 'node_modules/summary.mjs' : [],
      } }`,
      ...SUMMARY,
      'set-up.js': SET_UP,
      'users.json': document('http://users.invalid'),
      'staff.json': document('http://staff.invalid'),
      'a.test.js': testsOf(['users', NO_ID], ['staff', NO_NAME]),
      'b.test.js': testsOf(['users', NO_NAME], ['staff', NO_ID]),
      'c.test.js': verifies(`test('verifies', () => verify(me, http.get(/teams/, () => {})))`),
      // `-t` leaves out the test that shows this file's entry.
      'd.test.js': testsOf(['staff', RIGHT], ['staff', RIGHT], ['staff', NO_NAME]),
      'staff-drift.json': JSON.stringify({ './staff.json': { 'GET /me': { [NAME]: ['d.test.js'] } } }),
    },
    ['msw', 'vitest'],
  )
  const vitest = (env: object, ...args: string[]) =>
    runProgram(['node_modules/vitest/vitest.mjs', 'run', '--configLoader=native', ...args], {
      cwd,
      env: { NO_COLOR: '1', ...env },
    })
  const accepted = (name: string) =>
    JSON.parse(readFileSync(join(cwd, `${name}-drift.json`), 'utf8'))[`./${name}.json`]?.['GET /me']

  const first = await vitest({ VERIFY_DOUBLE_ACCEPT: '1', SUMMARY: '1' }, '-t', '0|1|verifies')

  expect(first).toMatchObject({ code: 0 })
  expect(first.stderr.match(/The msw handlers in .*|Answers: .*/g)).toEqual([
    'The msw handlers in this run',
    'Answers: 2 fit, 4 with accepted findings',
  ])
  expect(accepted('users')).toEqual({ [ID]: ['a.test.js'], [NAME]: ['b.test.js', 'c.test.js'] })
  expect(accepted('staff')).toEqual({ [ID]: ['b.test.js'], [NAME]: ['a.test.js', 'd.test.js'] })
  expect(first.stderr).toContain('1 handler gets no request')

  // Without the summary, each file ends its own run: a whole one, one that `.only` has cut short, and one that
  // shows its finding only in `afterAll`, after its watch saw a right answer at the same operation.
  writeFileSync(join(cwd, 'a.test.js'), testsOf(['users', RIGHT], ['staff', NO_ID]))
  writeFileSync(join(cwd, 'b.test.js'), testsOf(['users', RIGHT, 'test.only'], ['staff', RIGHT]))
  const asks = `test('asks', () => ((globalThis.answer = ${JSON.stringify(RIGHT)}), fetch('http://users.invalid/me')))`
  writeFileSync(join(cwd, 'c.test.js'), verifies(`${asks}; afterAll(() => verify(me))`))
  // This file cannot end its run, since it leaves a conflict in its accepted findings.
  const breaks = `test('breaks', async () => {
    await verifyDouble({ openapi: 'users.json', handlers: [me], accepted: 'broken.json' })
    process.getBuiltinModule('node:fs').writeFileSync('broken.json', '<<<<<<< HEAD')
  })`
  writeFileSync(join(cwd, 'e.test.js'), verifies(breaks))
  const second = await vitest({ VERIFY_DOUBLE_ACCEPT: '1' })

  expect(second.stdout).toContain('1 failed | 4 passed')
  expect(second.stderr).toMatch(/FAIL +e\.test\.js.*\n.*broken\.json/)
  expect(second.stderr).toContain('Removed what no longer occurs')
  expect(second.stderr.match(/.*\(c\.test\.js\)/g)).toEqual([
    expect.stringContaining('no interaction reaches it'),
  ])
  expect(accepted('users')).toEqual({ [NAME]: ['b.test.js', 'c.test.js'] })
  expect(accepted('staff')).toEqual({ [ID]: ['a.test.js', 'b.test.js'], [NAME]: ['d.test.js'] })
})

test('the command keeps its options for a module that only one project of vitest can load, and leaves no file', async () => {
  const cwd = await scratchProject(
    {
      'package.json': '{ "type": "module" }',
      'vitest.config.js': `export default ({ mode }) => ({ test: {
        globalSetup: 'node_modules/summary.mjs',
        projects: [{ name: 'node' }, { name: 'page', setupFiles: mode + '.js' }].map((own) => ({
          test: { ...own, pool: 'threads', ${AS_INSTALLED} },
        })),
      } })`,
      ...SUMMARY,
      'ci.js': 'globalThis.document = { extra: 1 }',
      'users.json': document('http://users.invalid'),
      'mocks.js': `import { http } from 'msw'
        import { sse } from 'msw/sse'
        const user = { id: 1, name: 'Ada', ...document }
        const answers = [user, user, { id: 1 }]
        const me = http.get('http://beta.invalid/me', () => answers[0] && Response.json(answers.shift()))
        export const handlers = [], otherHandlers = Promise.resolve([me, sse('http://news.invalid', () => {})])`,
    },
    ['msw', 'vitest'],
  )
  const before = readdirSync(cwd)
  const flags =
    '--handlers mocks.js#otherHandlers --mode ci --origin http://beta.invalid --exact --accept --accepted drift.json --json'.split(
      ' ',
    )

  const { code, stdout, stderr } = await runProgram([join(DIST, 'cli.js'), 'users.json', ...flags], { cwd })

  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  expect(JSON.parse(stdout).documents[0].interactions).toMatchObject([
    { accepted: [{ place: 'body $.name' }, { place: 'body $.extra' }] },
  ])
  expect(readdirSync(cwd).filter((name) => !before.includes(name))).toEqual(['drift.json'])
})

test('a script that is no test accepts at each check, and keeps what it accepted at the one before', async () => {
  const paths = Object.fromEntries(
    ['/me', '/you', '/we', '/they'].map((path) => [path, { get: { responses: { 200: json(USER) } } }]),
  )
  const script = `
    import { verifyDouble, watchDouble } from '${DIST}/index.js'
    import { http } from 'msw'
    import { setupServer } from 'msw/node'
    const openapi = ${JSON.stringify({ openapi: '3.1.0', info: { title: 'users' }, paths })}
    for (const path of ['/me', '/you']) {
      const answers = [{ id: 1 }]
      const handlers = [http.get(path, () => answers[0] && Response.json(answers.shift()))]
      await verifyDouble({ openapi, handlers, accepted: 'drift.json' })
    }
    const server = setupServer(http.get('*', () => Response.json({ id: 1 })))
    const watch = await watchDouble(server, { openapi, accepted: 'drift.json' })
    server.listen()
    await fetch('http://127.0.0.1:2/we').then(watch.verify)
    // This check fails, because no drift comes at /me.
    watch.expectDrift('GET /me')
    await fetch('http://127.0.0.1:2/they').then(watch.verify)`
  const cwd = await scratchProject({ 'check.mjs': script }, ['msw'])

  await runProgram(['check.mjs'], { cwd, env: { VERIFY_DOUBLE_ACCEPT: '1' } })

  expect(Object.keys(JSON.parse(readFileSync(join(cwd, 'drift.json'), 'utf8')).users)).toEqual([
    'GET /me',
    'GET /they',
    'GET /we',
    'GET /you',
  ])
})
