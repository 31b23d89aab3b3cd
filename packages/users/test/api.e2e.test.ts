import { existsSync } from 'node:fs'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { testDatabase } from '@testlevels/postgres'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import manifest from '../package.json' with { type: 'json' }
import { CLI, type RunningService, startService } from './start-service.ts'

const newUser = () => ({ name: 'Ada Lovelace', email: `${crypto.randomUUID()}@example.com` })

// The tests share two replicas, which start at once on an empty database. Only one is given an admin token.
let one: RunningService
let two: RunningService
let folder: string
const stops: (() => Promise<void>)[] = []
const dataDirOf = (replica: string) => join(folder, replica)

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'testlevels-'))
  const { url } = await testDatabase({ empty: true })
  const start = (replica: string, ADMIN_TOKEN: string) =>
    startService({ DATABASE_URL: url, DATA_DIR: dataDirOf(replica), ADMIN_TOKEN }, (stop) => stops.push(stop))
  const replicas = await Promise.all([start('one', ' s3cret\r'), start('two', '')])
  one = replicas[0]
  two = replicas[1]
})

afterAll(async () => {
  await Promise.all(stops.map((stop) => stop()))
  await rm(folder, { recursive: true })
})

const generatedToken = () => readFile(join(dataDirOf('two'), 'admin-token'), 'utf8')

test('two replicas serve the same users', async () => {
  const user = newUser()
  const created = await (await one.send('POST', '/users', user, 's3cret')).json()

  const read = await two.send('GET', `/users/${created.id}`, undefined, await generatedToken())

  expect(await read.json()).toEqual({ ...created, ...user })
})

test('names itself and its version in the OpenAPI document', async () => {
  const { info } = await (await one.send('GET', '/openapi.json')).json()

  expect(info).toEqual({ title: 'users', version: manifest.version })
})

test('logs each request on stderr, without its token', async () => {
  await one.send('GET', '/me', undefined, 'usr_secret')

  const [line] = await one.program.waitFor(/^.*"path":"\/me".*\n/m, 'stderr')
  expect(line).toContain('"method":"GET","path":"/me","status":401')
  expect(one.program.stderr).not.toContain('usr_secret')
})

describe('the admin token', () => {
  test('is taken from ADMIN_TOKEN, and neither shown nor written to DATA_DIR', async () => {
    expect((await one.send('GET', '/users', undefined, 's3cret')).status).toBe(200)

    await one.program.waitFor(/"method":"GET","path":"\/users"/, 'stderr')
    expect(one.program.stdout + one.program.stderr).not.toContain('s3cret')
    expect(existsSync(dataDirOf('one'))).toBe(false)
  })

  test('is generated when ADMIN_TOKEN is empty, shown on stderr, and kept in DATA_DIR', async () => {
    const token = await generatedToken()

    expect((await two.send('GET', '/users', undefined, token)).status).toBe(200)

    await two.program.waitFor(/"method":"GET","path":"\/users"/, 'stderr')
    expect(two.program.stderr).toContain(`\nADMIN_TOKEN=${token}\n`)
  })
})

test("`add-user` prints the new user's token, and nothing else", async () => {
  const user = newUser()

  const exit = await runProgram([CLI, 'add-user', '--name', user.name, '--email', user.email], {
    env: { USERS_URL: two.origin, DATA_DIR: dataDirOf('two') },
  })

  expect(exit).toMatchObject({ code: 0, stdout: expect.stringMatching(/^\S+\n$/), stderr: '' })
  expect(await (await two.send('GET', '/me', undefined, exit.stdout.trim())).json()).toMatchObject(user)
})
