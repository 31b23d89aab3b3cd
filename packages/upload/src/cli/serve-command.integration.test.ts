import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { systemClock } from '@testlevels/runtime'
import { FakeClock } from '@testlevels/runtime/testing'
import { seedDataDir, testPool } from '@testlevels/service/database/testing'
import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { createClient } from 'redis'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { gate } from '../../test/fakes/faults.ts'
import { ApiClient, PNG } from '../../test/program/api-client.ts'
import { runCommand, startCommand } from '../../test/program/run-in-process.ts'
import { filesIn, startSlowUpload } from '../../test/program/running-service.ts'
import { ok, refusal, scriptedS3 } from '../../test/services/scripted-s3.ts'
import { skipWithout, testRedis } from '../../test/services/test-services.ts'
import { startUsersServer } from '../../test/services/users-server.ts'
import { PostgresMetadataStore } from '../adapters/postgres/postgres-metadata-store.ts'
import { addImage } from '../testing/sample-image.ts'

// These tests show which part each setting chooses. `test/settings.e2e.test.ts` has the limits.
async function setup() {
  const [{ url, pool }, dataDir] = [await testPool(), await scratchFolder()]
  const env = { DATABASE_URL: url, DATA_DIR: dataDir, PORT: '0', UPLOAD_TOKEN: 'token' }

  async function serve(settings: NodeJS.ProcessEnv = {}) {
    const ctrlC = new AbortController()
    const { output, exit } = startCommand(['serve'], { ...env, ...settings }, () => ctrlC.signal)
    const stop = () => (ctrlC.abort(), exit)
    onTestFinished(() => stop().then(() => {}))
    let ended = false
    void exit.finally(() => (ended = true)).catch(() => {})
    await vi.waitUntil(() => output.stdout || ended, { interval: 5, timeout: 90_000 })
    const [, origin] = /^listening on (\S+)\n$/.exec(output.stdout) ?? expect.fail(output.stderr)
    return { output, stop, origin: origin!, client: new ApiClient(origin!, 'token') }
  }
  return { pool, dataDir, env, serve }
}

const logOf = (stderr: string) => stderr.match(/.+/g)!.map((line) => JSON.parse(line))

test('keeps an upload in DATA_DIR', async () => {
  const { serve, dataDir } = await setup()
  const { client } = await serve()

  const id = (await client.addImage()).replace('/images/', '')

  expect((await readdir(dataDir, { recursive: true })).toSorted()).toEqual([
    'files',
    'files/originals',
    `files/originals/${id}`,
    'files/thumbnails',
    `files/thumbnails/${id}.webp`,
    'incoming',
  ])
})

test('logs each request as a line of JSON', async () => {
  const { client, stop } = await (await setup()).serve()

  await client.addImage()

  const { stderr } = await stop()
  expect(logOf(stderr)).toMatchObject([{ msg: 'started' }, { method: 'POST', status: 201 }])
})

test('listens on HOST', async () => {
  const { origin } = await (await setup()).serve({ HOST: 'localhost' })

  expect(origin).toMatch(/^http:\/\/localhost:/)
  expect((await fetch(`${origin}/healthz`)).status).toBe(200)
})

test('gives its version in /openapi.json', async () => {
  const { origin } = await (await setup()).serve()

  const document = await (await fetch(`${origin}/openapi.json`)).json()

  expect(document).toMatchObject({ info: { title: 'upload', version: manifest.version } })
})

test('exits with 1 when PORT is taken', async () => {
  const { env } = await setup()
  const PORT = new URL((await scriptedS3(ok)).endpoint).port

  const { exit } = startCommand(['serve'], { ...env, PORT }, () => new AbortController().signal)

  expect(await exit).toMatchObject({ code: 1, stderr: expect.stringContaining('the port is in use') })
})

test('serves a thumbnail from its own memory without REDIS_URL', async () => {
  const { serve, dataDir } = await setup()
  const { client } = await serve()
  const image = await client.addImage()

  await rm(join(dataDir, 'files/thumbnails'), { recursive: true })

  expect((await client.call(`${image}/thumbnail`)).status).toBe(200)
})

test('keeps the files in S3_BUCKET, and none on its disk', async () => {
  const [{ serve, dataDir }, { endpoint, requests }] = [await setup(), await scriptedS3(ok)]
  const { client } = await serve({ S3_BUCKET: 'b', S3_ENDPOINT: endpoint })

  await client.addImage()

  expect(requests).toMatchObject([{ method: 'PUT' }, { method: 'PUT' }])
  expect(await readdir(dataDir, { recursive: true })).toEqual(['incoming'])
})

test('logs why S3 refused an upload, and does not tell the client', async () => {
  const { endpoint } = await scriptedS3(refusal(403, 'AccessDenied'))
  const { client, stop } = await (await setup()).serve({ S3_BUCKET: 'b', S3_ENDPOINT: endpoint })

  const response = await client.upload()

  expect(await response.text()).not.toContain('AccessDenied')
  const { stderr } = await stop()
  expect(logOf(stderr)).toContainEqual(
    expect.objectContaining({
      msg: expect.stringContaining('S3'),
      cause: [expect.stringContaining('403 AccessDenied')],
    }),
  )
})

test('removes the file of an interrupted upload before it exits', async () => {
  const { serve, dataDir } = await setup()
  const { origin, stop } = await serve()
  const upload = await startSlowUpload({ origin, dataDir }, 'token')

  upload.destroy()
  const { code } = await stop()

  expect(filesIn({ dataDir }, 'incoming')).toEqual([])
  expect(code).toBe(0)
})

test('removes the files of an upload whose client has left before it closes S3 and Postgres', async () => {
  const [{ serve, pool }, storing, client] = [await setup(), gate(), new AbortController()]
  const { endpoint } = await scriptedS3((response) => storing.pass().then(() => ok(response)))
  const { origin, stop } = await serve({ S3_BUCKET: 'b', S3_ENDPOINT: endpoint })
  const body = new FormData()
  body.set('file', new Blob([PNG]))
  new ApiClient(origin, 'token')
    .call('/images', { method: 'POST', body, signal: client.signal })
    .catch(() => {})
  await storing.reached

  client.abort()
  const exit = stop()
  await expect.poll(() => fetch(`${origin}/healthz`).catch(() => 'refused')).toBe('refused')
  storing.open()
  await exit

  expect(await pool.query('SELECT FROM upload_reservations')).toMatchObject({ rowCount: 0 })
})

describe('with REDIS_URL', () => {
  skipWithout('redis')

  test('caches a thumbnail there', async () => {
    const { client } = await (await setup()).serve({ REDIS_URL: testRedis().url })
    const redis = await createClient({ url: testRedis().url, RESP: 2 }).connect()
    onTestFinished(() => redis.destroy())

    const image = await client.addImage()

    // On a busy machine the service may skip the cache for a while, so this asks until it is used.
    const key = `upload:thumbnails/${image.replace('/images/', '')}.webp`
    await expect.poll(() => client.call(`${image}/thumbnail`).then(() => redis.exists(key))).toBe(1)
  })

  test('logs why Redis is down, and stays ready', async () => {
    const proxy = await faultyProxy(testRedis().url)
    proxy.refuse()
    const { client, output } = await (await setup()).serve({ REDIS_URL: proxy.url })

    await expect.poll(() => output.stderr).toMatch(/"cause":\[".*"msg":"Redis is down/)
    expect((await client.call('/readyz')).status).toBe(200)
  })
})

describe('the token', () => {
  test('is generated, shown and kept in DATA_DIR without UPLOAD_TOKEN', async () => {
    const { serve, dataDir } = await setup()

    const { origin, output } = await serve({ UPLOAD_TOKEN: undefined })

    const token = await readFile(join(dataDir, 'upload-token'), 'utf8')
    expect(output.stderr).toContain(`\nUPLOAD_TOKEN=${token}\n`)
    expect((await new ApiClient(origin, token).call('/images')).status).toBe(200)
  })

  test('is UPLOAD_TOKEN, even if DATA_DIR keeps another', async () => {
    const { serve, dataDir } = await setup()
    await writeFile(join(dataDir, 'upload-token'), 'old')

    const { origin, client } = await serve()

    expect((await client.call('/images')).status).toBe(200)
    expect((await new ApiClient(origin, 'old').call('/images')).status).toBe(401)
  })

  test("is a user's with USERS_URL, and UPLOAD_TOKEN opens nothing", async () => {
    const users = await startUsersServer()
    onTestFinished(users.close)

    const { origin, client } = await (await setup()).serve({ USERS_URL: users.url })

    expect((await new ApiClient(origin, 'user-ada').call('/images')).status).toBe(200)
    expect((await client.call('/images')).status).toBe(401)
  })
})

describe('at its start', () => {
  test.each([
    ['owner', { USERS_URL: 'http://127.0.0.1:2' }, 'upload-service hand-over'],
    ['ada', {}, 'until USERS_URL is set again'],
  ])('warns that the images of %s are hidden with %j', async (owner, settings, remedy) => {
    const { pool, env } = await setup()
    await addImage(new PostgresMetadataStore(pool).images, owner)

    const { stderr } = await runCommand(['serve'], { ...env, ...settings })

    expect(logOf(stderr)).toMatchObject([{ level: 40, msg: expect.stringContaining(remedy) }])
  })

  test('sweeps', async () => {
    const { pool, serve } = await setup()
    await pool.query('INSERT INTO upload_reservations (id) VALUES ($1)', [randomUUID()])

    await serve()

    await expect.poll(() => pool.query('SELECT FROM upload_reservations')).toMatchObject({ rowCount: 0 })
  })

  test('plans the next sweep for an hour later', async () => {
    const { pool, serve } = await setup()
    const clock = new FakeClock()
    const after = vi
      .spyOn(systemClock, 'after')
      .mockImplementation((ms, callback) => clock.after(ms, callback))
    onTestFinished(() => after.mockRestore())
    await serve()
    await expect.poll(() => clock.pendingTimers).toBe(1)
    await pool.query('INSERT INTO upload_reservations (id) VALUES ($1)', [randomUUID()])

    await clock.advance(3_600_000)

    await expect.poll(() => pool.query('SELECT FROM upload_reservations')).toMatchObject({ rowCount: 0 })
  })

  test('catches Ctrl-C before it starts an embedded Postgres, so that it can stop that cleanly', async () => {
    const dataDir = await scratchFolder()
    await seedDataDir(dataDir)
    const postgresRuns = () => existsSync(join(dataDir, 'postgres.url'))
    let wasCaughtInTime = false
    function catchSignals() {
      wasCaughtInTime = !postgresRuns()
      return AbortSignal.abort()
    }

    const { code } = await startCommand(['serve'], { DATA_DIR: dataDir, PORT: '0' }, catchSignals).exit

    expect(wasCaughtInTime).toBe(true)
    expect(postgresRuns()).toBe(false)
    expect(code).toBe(0)
  })
})
