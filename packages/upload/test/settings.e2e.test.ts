import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { createServer } from 'node:tls'
import { createPool } from '@testlevels/service/database'
import { testDatabase } from '@testlevels/postgres'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { ApiClient, PNG } from './program/api-client.ts'
import { type RunningService, startService, startSlowUpload } from './program/running-service.ts'
import { startUsersServer, type UsersServer } from './services/users-server.ts'

// Lower levels test the rules. These tests show that each setting reaches the code that applies it.
const GIF_OF_9_PIXELS = Buffer.from('R0lGODlhAwADAIAAAExpcQCAgCH5BAUAAAAALAAAAAADAAMAAAIDjH8FADs=', 'base64')
const CERTIFICATE = join(import.meta.dirname, 'fixtures/localhost.pem')

// A Redis that is down: it hangs up once it has heard the first command.
let sentToRedis = ''
const redis = createServer({ cert: readFileSync(CERTIFICATE), key: readFileSync(CERTIFICATE) }, (socket) => {
  socket.on('error', () => {})
  socket.on('data', (bytes) => {
    sentToRedis += bytes
    socket.destroy()
  })
})

let databaseUrl: string
let users: UsersServer
let service: RunningService
let client: ApiClient

beforeAll(async () => {
  users = await startUsersServer()
  await once(redis.listen(0, '127.0.0.1'), 'listening')
  databaseUrl = (await testDatabase()).url
  service = await startService({
    DATABASE_URL: databaseUrl,
    USERS_URL: users.url,
    REDIS_URL: `rediss://:redis-password@localhost:${(redis.address() as AddressInfo).port}`,
    NODE_EXTRA_CA_CERTS: CERTIFICATE,
    MAX_BYTES: String(PNG.length),
    MAX_PIXELS: '6',
    MAX_UPLOADS: '1',
  })
  client = new ApiClient(service.origin, 'user-secret-token')
  await client.addImage()
})
afterAll(() =>
  service.stop().finally(() => {
    users.close()
    redis.close()
  }),
)

describe('the limits', () => {
  test('let through an image of exactly MAX_BYTES and MAX_PIXELS', async () => {
    const response = await client.upload(PNG, 'Ü a"b<i>.jpg')

    expect(await response.json()).toMatchObject({ name: 'Ü a"b<i>.jpg', contentType: 'image/png' })
  })

  test('refuse a file over MAX_BYTES', async () => {
    const response = await client.upload(Buffer.concat([PNG, Buffer.of(0)]))

    expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining('bytes') })
  })

  test('refuse a form far over MAX_BYTES, though its file is not', async () => {
    const body = new FormData()
    body.set('note', 'x'.repeat(1_100_000))
    body.set('file', new Blob([PNG]))

    const response = await client.call('/images', { method: 'POST', body })

    expect(await response.json()).toMatchObject({ status: 413 })
  })

  test('refuse an image over MAX_PIXELS', async () => {
    const response = await client.upload(GIF_OF_9_PIXELS)

    expect(await response.json()).toMatchObject({ status: 413, detail: expect.stringContaining('pixels') })
  })

  test('refuse an upload while MAX_UPLOADS are in progress', async () => {
    await startSlowUpload(service, client.token)

    const response = await client.upload()

    expect(await response.json()).toMatchObject({
      status: 503,
      detail: expect.stringContaining('Too many uploads'),
    })
  })
})

describe('while the users service is down', () => {
  beforeAll(() => void (users.databaseDown = true))
  afterAll(() => void (users.databaseDown = false))

  test('refuses an upload, and names the users service as the cause', async () => {
    const response = await client.upload()

    expect(await response.json()).toMatchObject({
      status: 503,
      detail: expect.stringContaining('users service'),
    })
  })

  test('stays ready', async () => {
    expect((await client.call('/readyz')).status).toBe(200)
  })
})

test('is not ready while it cannot read its table', async () => {
  const pool = createPool(databaseUrl)
  await pool.query('ALTER TABLE upload_images RENAME TO hidden')
  onTestFinished(async () => {
    await pool.query('ALTER TABLE hidden RENAME TO upload_images')
    await pool.end()
  })

  expect((await client.call('/readyz')).status).toBe(503)
})

test('logs neither the Redis password nor a token', async () => {
  await service.program.waitFor(/Redis is down/, 'stderr')
  await client.call('/images/last-request')
  await service.program.waitFor(/last-request/, 'stderr')

  expect(service.program.stderr).not.toMatch(/redis-password|secret-token/)
})

test('talks to a Redis whose certificate is in NODE_EXTRA_CA_CERTS', async () => {
  await expect.poll(() => sentToRedis).toContain('redis-password')
})
