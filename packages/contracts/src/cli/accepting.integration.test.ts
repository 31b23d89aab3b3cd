import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { json, USER } from '../../test/sample-api.ts'
import { scratchProject } from '../../test/scratch-project.ts'
import { useSharedVerifier } from '../../test/shared-verifier.ts'
import { realClock } from '../handlers/real-clock.ts'
import { main } from './main.ts'

const DOCUMENT = {
  openapi: '3.1.0',
  paths: { '/users': { get: { responses: { 200: json({ items: USER }) } } } },
}
const interaction = {
  type: 'Synchronous/HTTP',
  description: 'all users',
  request: { method: 'GET', path: '/users' },
  // The status is as pact-php writes one that has a matcher.
  response: {
    status: 0,
    body: { content: [{ id: 1, name: 'Ada' }], contentType: 'application/json' },
    matchingRules: {
      body: { $: { matchers: [{ match: 'type' }] } },
      status: { $: { combine: 'AND', matchers: [{ match: 'statusCode', status: 'success' }] } },
    },
  },
}
const PACT = { interactions: [interaction], metadata: { pactSpecification: { version: '4.0' } } }
const ADA = { id: 1, name: 'Ada' }

/** `run` checks a handler that gives each of the bodies in turn. */
async function setup(contract: object) {
  const mocks = `import { http } from 'msw'
    import { sse } from 'msw/sse'
    export const state = globalThis[Symbol.for(import.meta.dirname)]
    export default [http.get('/users', () => Response.json(state.next())), sse('/news', () => {})]
    export const others = [http.get('/users', () => Response.json([{ name: 'Ada' }]))]`
  const folder = await scratchProject(
    { 'contract.json': JSON.stringify(contract), 'mocks.mjs': mocks, 'ci/.keep': '' },
    ['msw'],
  )
  if (contract === PACT) useSharedVerifier()
  // Time flies, so an accepting run repeats each request only a few times.
  let time = 0
  const now = vi.spyOn(realClock, 'now').mockImplementation(() => (time += 100))
  onTestFinished(() => now.mockRestore())
  const state = { next: (): unknown => [] }
  Reflect.set(globalThis, Symbol.for(folder), state)
  // Not in the working folder, so that a path that is relative to the wrong one shows.
  const file = join(folder, 'ci/drift.json')
  async function run(bodies: unknown[], ...flags: string[]) {
    let [stdout, turn] = ['', 0]
    state.next = () => bodies[turn++ % bodies.length]
    const args = [join(folder, 'contract.json'), '--handlers', 'mocks.mjs', '--accepted', file, ...flags]
    const code = await main(args, '24.0.0', { writeOut: (text) => (stdout += text), writeErr() {} })
    return { code, stdout }
  }
  return { file, run }
}

test.each([
  ['a document', DOCUMENT],
  ['a pact', PACT],
])('by %s, accepts a fault that shows only at times, and fails only on another', async (_kind, contract) => {
  const { run } = await setup(contract)

  expect(await run([[ADA], [ADA], [{ ...ADA, id: 'a' }]], '--accept')).toMatchObject({ code: 0 })

  expect(await run([[ADA, { id: 'b', name: 'Bob' }]])).toEqual({
    code: 0,
    stdout: expect.stringContaining('drift.json: 1 accepted finding'),
  })
  expect(await run([[{ id: 'c', title: 'Cy' }]])).toEqual({
    code: 1,
    stdout: expect.stringContaining('name: the field is missing'),
  })
})

test('names an entry that no longer occurs, and removes it only when it accepts again', async () => {
  const { file, run } = await setup(DOCUMENT)
  await run([[{ id: 1 }]], '--accept')

  expect(await run([[ADA]])).toEqual({
    code: 0,
    stdout: expect.stringContaining('no longer occurs:\n  GET /users: body $[*].name'),
  })
  expect(readFileSync(file, 'utf8')).toContain('name')

  await run([[ADA]], '--accept')
  expect(readFileSync(file, 'utf8')).toBe('{}\n')
})

test('keeps the findings of two exports apart, and with VERIFY_DOUBLE_ACCEPT=add removes none', async () => {
  const { file, run } = await setup(DOCUMENT)
  const accepted = () => JSON.parse(readFileSync(file, 'utf8'))['../contract.json']['GET /users']
  await run([], '--handlers', 'mocks.mjs#others', '--accept')
  await run([[{ id: 1 }]], '--accept')

  process.env.VERIFY_DOUBLE_ACCEPT = 'add'
  const { stdout } = await run([[{ ...ADA, id: 'a' }]], '--accept')

  expect(stdout).toContain('1 accepted finding, 1 of them added now')
  expect(accepted()).toEqual({
    'body $[*].id -- must be integer': ['../mocks.mjs'],
    'body $[*].id -- the field is missing': ['../mocks.mjs#others'],
    'body $[*].name -- the field is missing': ['../mocks.mjs'],
  })
})

test('accepts a handler that nothing reaches under --strict, and keeps that when it accepts without', async () => {
  const { run } = await setup(DOCUMENT)
  expect(await run([[ADA]], '--strict')).toEqual({
    code: 1,
    stdout: expect.stringContaining('drift.json does not exist'),
  })

  await run([[ADA]], '--strict', '--accept')
  await run([[ADA]], '--accept')

  expect(await run([[ADA]], '--strict')).toMatchObject({ code: 0 })
})

test.each([
  ['GET /users', DOCUMENT],
  ['all users', PACT],
])('says that an empty list had no item to check at %s', async (name, contract) => {
  const { run } = await setup(contract)

  expect((await run([[]])).stdout).toContain(`  part  ${name}: the list is empty, so no item was checked`)
})

test('leaves a file as an editor saved it when accepting changes nothing', async () => {
  const { file, run } = await setup(DOCUMENT)
  await run([[{ id: 1 }]], '--accept')
  const saved = `\uFEFF${readFileSync(file, 'utf8').replaceAll('\n', '\r\n')}`
  writeFileSync(file, saved)

  await run([[{ id: 2 }]], '--accept')

  expect(readFileSync(file, 'utf8')).toBe(saved)
})

test('writes nothing when nothing was checked', async () => {
  const optional = { items: { properties: USER.properties } }
  const { file, run } = await setup({
    ...DOCUMENT,
    paths: { '/users': { get: { responses: { 200: json(optional) } } } },
  })

  await expect(run([[{ code: 1 }]], '--accept')).rejects.toThrow(
    "no handler answered with any of its schema's fields",
  )

  expect(existsSync(file)).toBe(false)
})

test('does not overwrite a file of another kind', async () => {
  const { file, run } = await setup(DOCUMENT)
  writeFileSync(file, '{ "name": "shop" }')

  await expect(run([[ADA]], '--accept')).rejects.toThrow('is not a file of accepted findings')

  expect(readFileSync(file, 'utf8')).toBe('{ "name": "shop" }')
})
