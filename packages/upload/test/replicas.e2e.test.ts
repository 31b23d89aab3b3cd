import { testDatabase } from '@testlevels/postgres'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ApiClient, PNG } from './program/api-client.ts'
import { type RunningService, startService } from './program/running-service.ts'
import {
  createTestBucket,
  isAvailable,
  skipWithout,
  type TestBucket,
  testRedis,
} from './services/test-services.ts'

const idOf = (path: string) => path.replace('/images/', '')

describe('two replicas on one Postgres, Redis and S3', () => {
  let bucket: TestBucket
  let replicas: RunningService[] = []
  let a: ApiClient
  let b: ApiClient

  skipWithout('redis', 's3')
  beforeAll(async () => {
    if (!isAvailable('redis', 's3')) return
    bucket = await createTestBucket()
    const env = {
      UPLOAD_TOKEN: 'token',
      DATABASE_URL: (await testDatabase()).url,
      REDIS_URL: testRedis().url,
      S3_ENDPOINT: bucket.endpoint,
      S3_BUCKET: bucket.bucket,
      S3_PREFIX: bucket.prefix,
      AWS_REGION: bucket.region,
      AWS_ACCESS_KEY_ID: bucket.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: bucket.credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    }
    const first = await startService(env)
    replicas = [first]
    const second = await startService(env)
    replicas = [second, first]
    a = new ApiClient(first.origin, 'token')
    b = new ApiClient(second.origin, 'token')
  })
  afterAll(async () => {
    for (const replica of replicas) await replica.stop()
    await bucket?.cleanUp()
  })

  test("serve each other's uploads", async () => {
    const image = await a.addImage()

    const response = await b.call(`${image}/original`)

    expect(Buffer.from(await response.arrayBuffer())).toEqual(PNG)
  })

  test.each(['', '/original', '/thumbnail'])(
    'stop serving /images/:id%s once the other has deleted it',
    async (file) => {
      const image = await a.addImage()

      await b.call(image, { method: 'DELETE' })

      expect((await a.call(image + file)).status).toBe(404)
    },
  )

  test("remove the files of each other's uploads from the bucket", async () => {
    const image = await a.addImage()

    await b.call(image, { method: 'DELETE' })

    expect(await bucket.keys()).not.toContainEqual(expect.stringContaining(idOf(image)))
  })
})
