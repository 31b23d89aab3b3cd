import { testPool } from '@testlevels/database/testing'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openStores } from './stores.ts'

test('is not ready while S3 cannot be used', async () => {
  vi.stubEnv('AWS_PROFILE', undefined)
  vi.stubEnv('AWS_ACCESS_KEY_ID', 'made-up')
  vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'made-up')
  onTestFinished(() => void vi.unstubAllEnvs())
  const { pool } = await testPool()
  const s3Endpoint = await serveHttp((_request, response) => response.writeHead(403).end())
  const stores = await openStores({ dataDir: await scratchFolder(), s3Bucket: 'images', s3Endpoint }, pool)
  onTestFinished(stores.close)

  await expect(stores.ready()).rejects.toThrow('The file store (S3) cannot be used right now.')
})
