import { mkdir, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runProgram, startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { json, USER } from './sample-api.ts'

// src/cli/main.integration.test.ts follows each flag. These tests are of what only a whole process shows.

const CLI = join(import.meta.dirname, '../dist/cli.js')
const PACT = join(import.meta.dirname, 'fixtures/v4.json')
const FLAGS = ['--handlers', 'handlers.mjs', '--origin', 'https://users.test']

/** A project of someone else's, whose `msw` is the given package, with one handler that runs `body`. */
async function project(msw: 'msw' | 'msw2', body: string) {
  const cwd = await scratchFolder()
  await mkdir(join(cwd, 'node_modules'))
  await symlink(join(import.meta.dirname, '../node_modules', msw), join(cwd, 'node_modules/msw'), 'junction')
  await writeFile(
    join(cwd, 'handlers.mjs'),
    `import { http, HttpResponse } from 'msw'
     setInterval(() => {}, 1000)
     export default [
       http.get('https://users.test/users/:id', () => ${body}),
       http.delete('https://users.test/users/:id', () => new HttpResponse()),
     ]`,
  )
  return { cwd, run: () => runProgram([CLI, PACT, ...FLAGS], { cwd }) }
}

const RIGHT = `HttpResponse.json({ user: { id: 7, name: 'Zoë' } })`

test('exits 0 for right handlers, with the report on stdout', async () => {
  const { run } = await project('msw', RIGHT)

  const exit = await run()

  expect(exit).toMatchObject({ code: 0, stderr: '' })
  expect(exit.stdout.split('\n')).toEqual([
    `What shop expects of users (${PACT})`,
    '  ok    a user, given a user exists',
    '  --    a user has left: not checked, it is not HTTP but Asynchronous/Messages',
    '',
    'No interaction reached these handlers, so nothing checks them:',
    '  --    DELETE https://users.test/users/:id',
    '',
    '1 passed, 0 failed, 1 not checked, 1 handler not reached',
    '',
  ])
})

test("exits 1 on the project's msw 2, with stdout kept for a --json report that is longer than a pipe holds", async () => {
  const { cwd } = await project('msw2', `console.log('asked') ?? HttpResponse.json({ name: 'Zoë' })`)
  const title = 'x'.repeat(2 ** 20)
  const paths = { '/users/{id}': { get: { responses: { 200: json(USER) } } } }
  await writeFile(join(cwd, 'users.json'), JSON.stringify({ openapi: '3.1.0', info: { title }, paths }))

  const { code, stdout, stderr } = await runProgram([CLI, 'users.json', ...FLAGS, '--json'], { cwd })

  expect({ code, stderr }).toEqual({ code: 1, stderr: 'asked\n' })
  const [document] = JSON.parse(stdout).documents
  expect(document.title.length).toBe(title.length)
  expect(document.interactions[0].mismatches).toMatchObject([{ place: 'body $.id' }])
})

test('does not pass when the module ends the process with 0', async () => {
  const { cwd, run } = await project('msw', RIGHT)
  await writeFile(join(cwd, 'handlers.mjs'), 'process.exit(0)')

  expect(await run()).toMatchObject({
    code: 1,
    stderr: 'verify-double: stopped before the check was finished\n',
  })
})

test('exits 1 with the cause when the module throws from a timer', async () => {
  const { cwd, run } = await project('msw', RIGHT)
  await writeFile(
    join(cwd, 'handlers.mjs'),
    `await new Promise(() => setTimeout(() => { throw new RangeError('too\\nlate') }))`,
  )

  const { code, stderr } = await run()

  expect(code).toBe(1)
  expect(stderr).toContain('verify-double: uncaught RangeError: too\\u000alate\n')
})

test('keeps its exit code when the reader of its output has left', async () => {
  const { child, exited } = startProgram([CLI, '--help'])

  child.stdout.destroy()

  expect(await exited).toMatchObject({ code: 0, stderr: '' })
})

test('exits 2 for wrong usage, with the cause alone', async () => {
  expect(await runProgram([CLI, PACT])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: "error: required option '--handlers <module>' not specified\nSee verify-double --help.\n",
  })
})

test('exits 2 on a Node.js that is too old, instead of blaming the handlers', async () => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '20.20.0' })`

  const exit = await runProgram(['--import', pretend, CLI, PACT, '--handlers', 'handlers.mjs'])

  expect(exit).toMatchObject({
    code: 2,
    stderr: 'verify-double: Node.js 22.18 or later is needed, and this is 20.20.0\n',
  })
})
