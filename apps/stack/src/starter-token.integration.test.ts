import { readFile, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { FakeClock } from '@testlevels/runtime/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serveUsersStub } from '../test/users-stub.ts'
import { starterToken } from './starter-token.ts'

async function setup() {
  const { url, users, ownerOf } = await serveUsersStub()
  const file = join(await scratchFolder(), 'starter-token')
  return { url, users, ownerOf, file, getToken: () => starterToken({ url, adminToken: 'admin' }, file) }
}

test('creates the starter user, and keeps their token where nobody else can read it', async () => {
  const { ownerOf, file, getToken } = await setup()

  const token = await getToken()

  expect(ownerOf(token)).toMatchObject({ name: 'Starter', email: 'starter@example.com' })
  expect(await readFile(file, 'utf8')).toBe(token)
  expect((await stat(file)).mode & 0o777).toBe(0o600)
})

test.each([
  ['with a byte order mark and CRLF', (token: string) => Buffer.from(`\ufeff${token}\r\n`)],
  ['in UTF-16', (token: string) => Buffer.from(`\ufeff${token}\r\n`, 'utf16le')],
])('gives the same token again from a file %s', async (_kind, save) => {
  const { file, getToken } = await setup()
  const token = await getToken()

  await writeFile(file, save(token))

  expect(await getToken()).toBe(token)
})

test('gives the same user a new token when theirs is revoked, and keeps that one', async () => {
  const { ownerOf, getToken } = await setup()
  const starter = ownerOf(await getToken())

  starter!.tokens = []
  const token = await getToken()

  expect(ownerOf(token)).toBe(starter)
  expect(await getToken()).toBe(token)
})

test('gives the same user a new token when the file holds what no header can', async () => {
  const { ownerOf, file, getToken } = await setup()
  const starter = ownerOf(await getToken())

  await writeFile(file, 'two\nlines')

  expect(ownerOf(await getToken())).toBe(starter)
})

test('finds the starter on a later page when the file is lost', async () => {
  const { users, ownerOf, file, getToken } = await setup()
  for (const id of ['ada', 'grace']) users.push({ id, email: `${id}@example.com`, tokens: [] })
  const starter = ownerOf(await getToken())

  await rm(file)

  expect(starter).toMatchObject({ name: 'Starter' })
  expect(ownerOf(await getToken())).toBe(starter)
})

test("rejects with the service's answer when it refuses", async () => {
  const { url, file } = await setup()

  await expect(starterToken({ url, adminToken: 'wrong' }, file)).rejects.toThrow(
    `${url}/users answered 401: {"detail":"This route needs the admin token."}`,
  )
})

test('gives up on a service that has not answered in 30 s', async () => {
  // Fake timers do not move AbortSignal.timeout, so this puts it on a fake clock.
  const clock = new FakeClock()
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => {
    const limit = new AbortController()
    clock.after(ms, () => limit.abort(new Error(`gave up at ${clock.now()} ms`)))
    return limit.signal
  })
  onTestFinished(() => timeout.mockRestore())
  const url = await serveHttp(() => void clock.advance(3_600_000))

  const token = starterToken({ url, adminToken: 'admin' }, join(await scratchFolder(), 'starter-token'))

  await expect(token).rejects.toThrow('gave up at 30000 ms')
})
