import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { expect, test } from 'vitest'
import { json, USER } from '../../test/sample-api.ts'
import { type Files, scratchProject } from '../../test/scratch-project.ts'
import { useSharedVerifier } from '../../test/shared-verifier.ts'
import { main } from './main.ts'

const documentOf = (title: string, path: string) =>
  JSON.stringify({
    openapi: '3.1.0',
    info: { title },
    servers: [{ url: `https://${title}.test` }],
    paths: { [path]: { get: { responses: { 200: json(USER) } } } },
  })

const changed = (parts: object) => ({
  'users.json': JSON.stringify({ ...JSON.parse(documentOf('users', '/me')), ...parts }),
})
const answering = (response: object) =>
  changed({ paths: { '/me': { get: { responses: { 200: response } } } } })

const get = (route = `'/me'`, response = `Response.json({ id: 1, name: 'Ada' })`) =>
  `http.get(${route}, () => ${response})`
const mocks = (...handlers: string[]) => ({
  'mocks.mjs': `import { http } from 'msw'\nexport default [${handlers.join()}]`,
})

/** A project whose handlers are right but for `files`. `run` checks them against users.json. */
async function setup(files: Files = {}) {
  const folder = await scratchProject(
    { 'users.json': documentOf('users', '/me'), ...mocks(get()), ...files },
    ['msw'],
  )
  const printed = { stdout: '', stderr: '' }
  async function run(...flags: string[]) {
    const args = [join(folder, 'users.json'), '--handlers', 'mocks.mjs', ...flags]
    const code = await main(args, '24.0.0', {
      writeOut: (text) => (printed.stdout += text),
      writeErr: (text) => (printed.stderr += text),
    })
    return { code, ...printed }
  }
  return { folder, printed, run }
}

test('exits 0 for right handlers, and prints the report', async () => {
  const { folder, run } = await setup()

  expect(await run()).toEqual({
    code: 0,
    stdout: `What users promises (${join(folder, 'users.json')})\n  ok    GET /me\n\n1 passed, 0 failed\n`,
    stderr: '',
  })
})

test('exits 1 for a mismatch, and prints the report', async () => {
  const { run } = await setup(mocks(get(undefined, `Response.json({ name: 'Ada' })`)))

  expect(await run()).toEqual({
    code: 1,
    stdout: expect.stringContaining('body $.id: the field is missing'),
    stderr: '',
  })
})

test.each([
  [[], 0, '  --    GET https://maps.test/tiles'],
  [['--exact'], 0, '  --    GET https://maps.test/tiles'],
  [['--strict'], 1, '  FAIL  GET https://maps.test/tiles'],
])('for a handler that nothing reaches, with %j, exits %i', async (flags, code, line) => {
  const { run } = await setup(mocks(get(), get(`'https://maps.test/tiles'`)))

  expect(await run(...flags)).toMatchObject({ code, stdout: expect.stringContaining(line) })
})

test.each([
  [[], 0],
  [['--strict'], 0],
  [['--exact'], 1],
])('lists an unknown field, and with %j exits %i', async (flags, code) => {
  const { run } = await setup(mocks(get(undefined, `Response.json({ id: 1, name: 'Ada', age: 36 })`)))

  expect(await run(...flags)).toMatchObject({
    code,
    stdout: expect.stringContaining('body $.age: the contract does not know this field'),
  })
})

test.each([
  ['passed', 0, get()],
  ['failed', 1, get(undefined, 'Response.json({})')],
])('prints a report that has %s as JSON under --json, and exits %i', async (status, code, handler) => {
  const { folder, run } = await setup(mocks(handler))

  const exit = await run('--json')

  expect(exit.code).toBe(code)
  expect(JSON.parse(exit.stdout)).toMatchObject({
    pacts: [],
    documents: [{ file: join(folder, 'users.json'), title: 'users', interactions: [{ status }] }],
    unreached: [],
  })
})

test('prints the report and is no pass when no handler answered with a success', async () => {
  const { printed, run } = await setup(mocks(get(undefined, 'new Response(null, { status: 401 })')))

  await expect(run()).rejects.toThrow(UsageError)

  expect(printed.stdout).toContain('  --    GET /me: not checked, it only gave 401')
})

test.each<[string, Files, string[]]>([
  ['users.json is not valid JSON', { 'users.json': '{' }, []],
  ['is Swagger 2.0', changed({ swagger: '2.0' }), []],
  ['only 3.0 and 3.1 can be read', changed({ openapi: '4.0.0' }), []],
  ['has no paths', changed({ paths: {} }), []],
  ['remote references are never fetched', answering({ $ref: 'http://127.0.0.1:2/user.json' }), []],
  ['user.yaml is not valid YAML', { ...answering({ $ref: 'user.yaml' }), 'user.yaml': '{' }, []],
  ['has a schema that is not valid', answering(json({ type: 'text' })), []],
  ['Cannot read missing.json', {}, ['missing.json']],
  ['A contract is never fetched', {}, ['http://127.0.0.1:2/openapi.json']],
  ['Cannot load missing.ts: there is no such file', {}, ['--handlers', 'missing.ts']],
  ['has no export gone', {}, ['--handlers', 'mocks.mjs#gone']],
  ['several exports', { 'mocks.mjs': 'export const a = [{ run() {} }], b = [{ run() {} }]' }, []],
  ['is for msw 1', mocks('{ run() {}, ctx: {} }'), []],
  ['a variable in it is not set', mocks(get('`${process.env.NO_SUCH_API}/me`')), []],
  ['The origin must be a URL', {}, ['--origin', 'users.test']],
  ['There is an origin for "teams"', {}, ['--origin', 'teams=https://teams.test']],
  ['--accept needs a file to write', {}, ['--accept']],
  ['A state to skip needs a name', {}, ['--skip-state', ' ']],
])('rejects with a UsageError, for exit code 2, and prints no report: %s', async (cause, files, flags) => {
  const { printed, run } = await setup(files)

  await expect(run(...flags)).rejects.toMatchObject({
    name: 'UsageError',
    message: expect.stringContaining(cause),
  })
  expect(printed.stdout).toBe('')
})

test('checks each file at its own --origin, or else at the common one', async () => {
  const { folder, run } = await setup({
    'teams.json': documentOf('teams', '/lead'),
    ...mocks(get(`'https://a.test/v1/me'`), get(`'https://b.test/lead'`)),
  })
  const origins = ['--origin', 'teams=https://b.test', '--origin', 'https://a.test/v1']

  expect(await run(join(folder, 'teams.json'), ...origins)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 passed, 0 failed\n'),
  })
})

test('leaves out the interactions of each --skip-state', async () => {
  useSharedVerifier()
  const inState = (providerState: string) => ({ providerState, response: { status: 404 } })
  const { folder, run } = await setup({
    'pact.json': JSON.stringify({ interactions: [inState('no user'), inState('an outage')] }),
  })

  const exit = await run(join(folder, 'pact.json'), '--skip-state', 'no user', '--skip-state', 'outage')

  expect(exit).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('1 passed, 0 failed, 2 not checked'),
  })
})

test.each([
  [[], 'GET /me'],
  [['--mode', 'ci'], 'GET */me'],
])('with %j, reads the .env file of that mode', async (flags, handler) => {
  const { run } = await setup({
    ...mocks(get('process.env.ROUTE')),
    '.env.test': 'ROUTE=/me',
    '.env.ci': 'ROUTE=*/me',
  })

  expect((await run(...flags)).stdout).toContain(`  ok    ${handler}`)
})

test('gives a module that is written for a page the --origin as `location`', async () => {
  const { run } = await setup(mocks(get('`${window.location.origin}/me`')))

  expect((await run('--origin', 'https://app.test')).stdout).toContain('  ok    GET https://app.test/me')
})

test('gives a module its storage', async () => {
  const { run } = await setup(mocks(get(`localStorage.getItem('a') ?? sessionStorage.getItem('a') ?? '/me'`)))

  expect(await run()).toMatchObject({ code: 0 })
})
