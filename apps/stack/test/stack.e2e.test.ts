import { execFileSync } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CLOSED_PORT } from '@testlevels/harness/loopback'
import { HAS_PS, NO_PS } from '@testlevels/harness/processes'
import { runProgram } from '@testlevels/harness/run-program'
import { seedDataDir } from '@testlevels/servers/embedded-postgres/testing'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { IMAGE, MAIN, request, type Stack, startStack, uploadImage } from './stack.ts'

const ANOTHER_PROJECT = { DATABASE_URL: `postgres://127.0.0.1:${CLOSED_PORT}/another-project` }

// The stack starts twice. The first run stores a photo and gets Ctrl-C. The second runs until the last test has ended.
let dataDir: string
let first: Awaited<ReturnType<typeof firstRun>>
let stack: Stack
beforeAll(async () => {
  dataDir = await mkdtemp(join(tmpdir(), 'testlevels-'))
  // users starts from nothing. One initdb is enough to see that a built service can run it.
  await seedDataDir(join(dataDir, 'upload'))
  first = await firstRun()
  stack = await startStack(dataDir, ANOTHER_PROJECT)
})
afterAll(async () => {
  await stack?.program.stop()
  await rm(dataDir, { recursive: true, force: true })
})

async function firstRun() {
  const started = await startStack(dataDir, ANOTHER_PROJECT)
  const processesBefore = processesIn(dataDir)
  const image = await uploadImage(started, started.token).finally(() => started.program.stop('SIGINT'))
  const exit = await started.program.exited
  return { token: started.token, image, exit, processesBefore, processesAfter: processesIn(dataDir) }
}

function processesIn(folder: string) {
  if (!HAS_PS) return []
  // With `e` and no dash, the ps of Linux and of macOS also shows each environment, and with it DATA_DIR.
  return execFileSync('ps', ['axeww'], { encoding: 'utf8', maxBuffer: 2 ** 28 })
    .split('\n')
    .filter((line) => line.includes(folder))
}

describe('while it runs', () => {
  async function newUser() {
    const details = { name: 'Tester', email: `${randomUUID()}@example.com` }
    const { id } = await (await request(`${stack.usersUrl}/users`, stack.adminToken, 'POST', details)).json()
    const tokens = `${stack.usersUrl}/users/${id}/tokens`
    const { token } = await (await request(tokens, stack.adminToken, 'POST')).json()
    return { token, revoke: () => request(tokens, stack.adminToken, 'DELETE') }
  }

  test('the link opens the page', async () => {
    expect(await (await fetch(stack.link)).text()).toMatch(/^<!doctype html>/i)
  })

  test('PORT=0 gives upload a free port, not the default', () => {
    expect(new URL(stack.uploadUrl).port).not.toBe('3000')
  })

  test('each service keeps its data in a folder of its own, in DATA_DIR', async () => {
    expect(await readdir(dataDir)).toEqual(['starter-token', 'upload', 'users', 'users-url'])
  })

  test('the poller watches both services', async () => {
    await expect.poll(() => stack.program.stdout).toContain(`[poller] ${stack.usersUrl}/readyz -- 200 OK`)
    await expect.poll(() => stack.program.stdout).toContain(`[poller] ${stack.uploadUrl}/readyz -- 200 OK`)
  })

  test('two users of the users service are two owners in upload', async () => {
    const [owner, other] = [await newUser(), await newUser()]

    const image = stack.uploadUrl + (await uploadImage(stack, owner.token))

    expect((await request(image, owner.token)).status).toBe(200)
    expect((await request(image, other.token)).status).toBe(404)
  })

  test('a token that is revoked in users stops working in upload at once', async () => {
    const user = await newUser()
    const image = stack.uploadUrl + (await uploadImage(stack, user.token))

    await user.revoke()

    expect((await request(image, user.token)).status).toBe(401)
  })

  test('a second stack on its DATA_DIR says why it cannot start, and exits 1', async () => {
    const { code, stderr } = await runProgram([MAIN], { env: { DATA_DIR: dataDir, PORT: '0' } })

    expect(stderr).toMatch(/^\[users\] .* in use by another process[^]*users ended with exit code 1/)
    expect(code).toBe(1)
  })
})

describe('Ctrl-C', () => {
  test('ends it with exit code 0', () => {
    expect(first.exit.code).toBe(0)
  })

  test('leaves no process', ({ skip }) => {
    skip(!HAS_PS, NO_PS)

    expect(first.processesBefore).not.toEqual([])
    expect(first.processesAfter).toEqual([])
  })
})

describe('after a restart', () => {
  test('the token and the photos are the same', async () => {
    const original = await request(`${stack.uploadUrl}${first.image}/original`, stack.token)

    expect(stack.token).toBe(first.token)
    expect(Buffer.from(await original.arrayBuffer())).toEqual(IMAGE)
  })

  test('the command that the first start showed adds a person, whose token works in upload', async () => {
    const [command = ''] = /node .* add-user .*/.exec(first.exit.stdout) ?? []

    const { stdout } = await runProgram(['-c', command], { command: 'sh' })

    expect(stdout).toMatch(/^\S+\n$/)
    expect((await request(`${stack.uploadUrl}/images`, stdout.trim())).status).toBe(200)
  })
})
