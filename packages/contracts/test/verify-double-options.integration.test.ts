import { join } from 'node:path'
import { FakeClock } from '@testlevels/runtime/testing'
import { http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test, vi } from 'vitest'
import { realClock } from '../src/handlers/real-clock.ts'
import { DriftError, verifyDouble } from '../src/index.ts'
import { childProcesses } from './child-processes.ts'
import { json, USER } from './sample-api.ts'
import { scratchProject } from './scratch-project.ts'
import { useSharedVerifier } from './shared-verifier.ts'

const ADA = { id: 1, name: 'Ada' }
const openapi = {
  openapi: '3.1.0',
  info: { title: 'Users API' },
  servers: [{ url: 'https://users.test' }],
  paths: { '/me': { get: { responses: { 200: json(USER) } } } },
}
const answers = (url: string, body: object = ADA) => http.get(url, () => HttpResponse.json(body))
const PASSED = { interactions: [{ status: 'passed' }] }

const pactOf = (provider: string) => ({
  consumer: { name: 'web' },
  provider: { name: provider },
  interactions: [{ description: 'me', request: { path: '/me' }, response: { body: ADA } }],
})

/** Writes each value as JSON, and returns the paths. */
async function saved(files: Record<string, object>) {
  const texts = Object.entries(files).map(([name, value]) => [name, JSON.stringify(value)])
  const folder = await scratchProject(Object.fromEntries(texts))
  return Object.keys(files).map((name) => join(folder, name))
}

test('against a pact, fails an unknown field under `exact`, and an unreached handler under `strict`', async () => {
  useSharedVerifier()
  const pacts = await saved({ 'pact.json': pactOf('users') })
  const handlers = [answers('/me', { ...ADA, age: 36 }), answers('https://maps.test/tiles')]

  await expect(verifyDouble({ pacts, handlers, exact: true })).rejects.toThrow(
    /-- +GET https:\/\/maps.test\/tiles\n\n0 passed, 1 failed/,
  )
  await expect(verifyDouble({ pacts, handlers, strict: true })).rejects.toThrow(
    /FAIL {2}GET https:\/\/maps.test\/tiles\n\n1 passed, 0 failed, 1 unknown field/,
  )
})

test('checks pacts and documents together, each at the origin of its provider', async () => {
  useSharedVerifier()
  const pacts = await saved({ 'a.json': pactOf('billing'), 'b.json': pactOf('teams') })

  const report = await verifyDouble({
    pacts,
    openapi: [openapi, { ...openapi, info: { title: 'Staff API' } }],
    handlers: ['billing', 'common', 'people', 'staff'].map((host) => answers(`https://${host}.test/v1/me`)),
    origin: 'https://common.test/v1',
    origins: {
      billing: 'https://billing.test/v1',
      'Users API': 'https://people.test/v1',
      'Staff API': 'https://staff.test/v1',
    },
  })

  const interaction = { description: 'me', states: [], status: 'passed' }
  expect(report.pacts).toEqual([
    { file: pacts[0], consumer: 'web', provider: 'billing', interactions: [interaction] },
    { file: pacts[1], consumer: 'web', provider: 'teams', interactions: [interaction] },
  ])
  expect(report.documents).toMatchObject([
    { interactions: [{ description: 'GET https://people.test/v1/me (GET /me)' }] },
    { interactions: [{ description: 'GET https://staff.test/v1/me (GET /me)' }] },
  ])
  expect(report.unreached).toEqual([])
})

test.each<[string, (path: string) => string]>([
  ['its path', (path) => path],
  ['its file name', () => 'people.json'],
  ['its file name without the extension', () => 'people'],
])('knows a document by %s', async (_kind, nameOf) => {
  const [path = ''] = await saved({ 'people.json': openapi })
  const origins = { [nameOf(path)]: 'https://beta.test' }

  const report = await verifyDouble({ openapi: path, origins, handlers: [answers('https://beta.test/me')] })

  expect(report.documents).toMatchObject([PASSED])
})

test.each([
  ['is Swagger 2.0', { swagger: '2.0' }],
  ['is not a pact: at the top', []],
])('says what is wrong with a file among the pacts: %s', async (message, content) => {
  await expect(verifyDouble({ pacts: await saved({ 'a.json': content }), handlers: [] })).rejects.toThrow(
    message,
  )
})

test.each([
  [undefined, 10_000, '10s'],
  [1, 1, '1ms'],
  [3_600_000, 3_600_000, '1h'],
])('with the timeoutMs %s, gives a handler %i ms', async (timeoutMs, limit, text) => {
  const clock = new FakeClock()
  const after = vi.spyOn(realClock, 'after').mockImplementation((ms, callback) => clock.after(ms, callback))
  onTestFinished(() => after.mockRestore())
  const asked = Promise.withResolvers<void>()
  const handlers = [http.get('/me', () => new Promise<never>(() => asked.resolve()))]

  const outcome = verifyDouble({ openapi, handlers, timeoutMs }).catch(String)
  await Promise.race([asked.promise, outcome])
  await clock.advance(limit)

  expect(clock.pendingTimers).toBe(0)
  expect(await outcome).toContain(`timed out after ${text}`)
})

test.each([0, 1.5, 3_600_001, Number.NaN])('refuses the timeoutMs %d', async (timeoutMs) => {
  await expect(verifyDouble({ openapi, handlers: [], timeoutMs })).rejects.toThrow(
    `timeoutMs must be a whole number from 1 to 3600000, not ${timeoutMs}`,
  )
})

test.each([undefined, 'a.json'])('refuses %s as the pacts', async (pacts) => {
  await expect(verifyDouble({ pacts: pacts as never, handlers: [] })).rejects.toThrow(
    'pacts must be an array',
  )
})

test('refuses the network to a handler that is checked against a document', async () => {
  const handlers = [http.get('/me', () => fetch('http://127.0.0.1:2/me'))]

  await expect(verifyDouble({ openapi, handlers })).rejects.toThrow('the handler tried to use the network')
})

test('starts no process for a document', async () => {
  const children = childProcesses()

  await verifyDouble({ openapi, handlers: [answers('/me')] })

  expect(children).toEqual([])
})

test("ends Pact's process even when it cannot go on", async () => {
  const children = childProcesses()
  const pacts = await saved({ 'pact.json': pactOf('users') })

  await expect(verifyDouble({ pacts, handlers: () => 7 as never })).rejects.toThrow(
    'is a number, not an array',
  )

  expect(children.map(({ signalCode }) => signalCode)).toEqual([expect.stringMatching(/^SIG/)])
})

test('checks the given handlers beside a listening server, and not those of the server', async () => {
  useSharedVerifier()
  const server = setupServer(answers('*'))
  server.listen()
  onTestFinished(() => server.close())
  const pacts = await saved({ 'pact.json': pactOf('users') })

  const error = await verifyDouble({ pacts, openapi, handlers: [answers('/me', { id: 1 })] }).catch(
    (each) => each,
  )

  const failed = { interactions: [{ mismatches: [{ place: 'body $.name' }] }] }
  expect(error).toBeInstanceOf(DriftError)
  expect(error.report).toMatchObject({ pacts: [failed], documents: [failed] })
})
