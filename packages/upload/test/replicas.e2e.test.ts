import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/database/testing'
import { expect, test } from 'vitest'
import { PNG, startService } from './running-service.ts'
import { skipWithout, testBucket, testRedis } from './services/test-services.ts'

skipWithout('redis', 's3')

test('two replicas on one Postgres, Redis and S3 act as one, also while Redis or S3 is down', async () => {
  const [database, bucket] = [await testDatabase(), await testBucket()]
  const [redisOfB, s3OfB] = [await faultyProxy(testRedis().url), await faultyProxy(bucket.endpoint)]
  const replica = async (REDIS_URL: string, S3_ENDPOINT: string) =>
    startService({
      UPLOAD_TOKEN: 'good-token',
      DATA_DIR: await scratchFolder(),
      DATABASE_URL: database.url,
      REDIS_URL,
      S3_ENDPOINT,
      S3_BUCKET: bucket.bucket,
      S3_PREFIX: bucket.prefix,
      AWS_REGION: bucket.region,
      AWS_ACCESS_KEY_ID: bucket.credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: bucket.credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: 'true',
    })
  const [a, b] = await Promise.all([
    replica(testRedis().url, bucket.endpoint),
    replica(redisOfB.url, s3OfB.url),
  ])

  const image = await a.add()
  expect(await bucket.keys()).toHaveLength(2)
  expect(Buffer.from(await (await b.call(`${image}/original`)).arrayBuffer())).toEqual(PNG)

  // With S3 down, the thumbnail can only have come through Redis. Replica a puts it there when asked for it.
  s3OfB.refuse()
  const thumbnailFromB = () => a.call(`${image}/thumbnail`).then(() => b.call(`${image}/thumbnail`))
  await expect.poll(async () => (await thumbnailFromB()).status).toBe(200)
  expect([(await b.upload()).status, (await b.call('/readyz')).status]).toEqual([503, 503])
  s3OfB.heal()

  // Redis misses the delete, so it still holds the thumbnail when replica a is asked.
  redisOfB.silence()
  expect((await b.call(image, { method: 'DELETE' })).status).toBe(204)
  for (const path of [image, `${image}/original`, `${image}/thumbnail`])
    expect((await a.call(path)).status).toBe(404)

  expect(await bucket.keys()).toEqual([])
  expect(await (await a.call('/audit')).json()).toMatchObject({
    items: [{ action: 'delete' }, { action: 'upload' }],
  })
  expect(await Promise.all([a.program.stop(), b.program.stop()])).toMatchObject([{ code: 0 }, { code: 0 }])
})
