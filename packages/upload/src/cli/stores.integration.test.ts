import { testPool } from '@testlevels/service/database/testing'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { stubSettings } from '../../test/program/run-in-process.ts'
import { type Answer, ok, refusal, scriptedS3 } from '../../test/services/scripted-s3.ts'
import type { StoreSettings } from './settings.ts'
import { openStores } from './stores.ts'

async function setup({
  answer = ok as Answer,
  settings = {} as Partial<StoreSettings>,
  env = {},
  empty = false,
}) {
  stubSettings(env)
  const [{ pool }, { endpoint, requests }] = [await testPool({ empty }), await scriptedS3(answer)]
  // By name, because the SDK never puts a bucket in front of an address.
  const s3Endpoint = endpoint.replace('127.0.0.1', 'localhost')
  const dataDir = await scratchFolder()
  const stores = await openStores({ dataDir, s3Bucket: 'images', s3Endpoint, ...settings }, pool)
  onTestFinished(stores.close)
  return { stores, requests }
}

test.each([
  [{}, '/images/originals/1'],
  [{ s3Prefix: 'photos/' }, '/images/photos/originals/1'],
])('with %j, puts a file at the path %s of the endpoint', async (settings, path) => {
  const { stores, requests } = await setup({ settings })

  await stores.files.put('originals/1', Uint8Array.of(1))

  expect(requests).toMatchObject([{ method: 'PUT', path }])
})

test.each([
  [{ s3Region: 'eu-west-1' }, { AWS_DEFAULT_REGION: 'ap-south-1' }, 'eu-west-1'],
  [{}, { AWS_DEFAULT_REGION: 'ap-south-1' }, 'ap-south-1'],
  [{}, { AWS_DEFAULT_REGION: '' }, 'us-east-1'],
  [{}, {}, 'us-east-1'],
])('with %j and %j, signs with AWS_ACCESS_KEY_ID for the region %s', async (settings, env, region) => {
  const { stores, requests } = await setup({ settings, env })

  await stores.ready()

  expect(requests[0]?.headers.authorization).toMatch(new RegExp(`Credential=key-id/\\d+/${region}/s3/`))
})

test('is not ready while S3 cannot be used', async () => {
  const { stores } = await setup({ answer: refusal(403) })

  await expect(stores.ready()).rejects.toThrow('The file store (S3) cannot be used right now.')
})

test('is not ready while its table cannot be read', async () => {
  const { stores } = await setup({ empty: true, settings: { s3Bucket: undefined } })

  await expect(stores.ready()).rejects.toThrow('upload_images')
})
