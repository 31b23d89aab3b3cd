import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { expect, test } from 'vitest'

const run = (script: string) =>
  runProgram(['--input-type=module', '--eval', script], { cwd: join(import.meta.dirname, '..') })

test('verifyDouble prints nothing, even for a failure, and lets the process end', async () => {
  const exit = await run(`
    import { verifyDouble } from '@testlevels/contracts'
    const handlers = [(await import('msw')).http.get('*', () => Response.json({}))]
    await verifyDouble({ pacts: ['test/fixtures/v4.json'], handlers }).catch(({ name }) => console.log(name))`)

  expect(exit).toMatchObject({ code: 0, stdout: 'DriftError\n', stderr: '' })
})

test('watchDouble loads no Pact', async () => {
  const { stdout } = await run(`
    import { registerHooks } from 'node:module'
    registerHooks({ resolve: (name, context, next) => console.log(name) ?? next(name, context) })
    const { watchDouble } = await import('@testlevels/contracts')
    const server = { events: { on() {}, removeListener() {} }, listHandlers: () => [] }
    await watchDouble(server, { openapi: 'test/fixtures/users-openapi.json' })`)

  expect(stdout).toContain('ajv')
  expect(stdout).not.toContain('@pact-foundation')
})
