import { randomUUID } from 'node:crypto'
import type { S3Client } from '@aws-sdk/client-s3'
import type { Availability } from '@testlevels/servers/find-service'
import { beforeEach, inject, onTestFinished } from 'vitest'
import { clientOf, type S3Server } from './find-s3.ts'

export interface TestBucket extends S3Server {
  prefix: string
  /** What is stored under the prefix, without it. */
  keys: () => Promise<string[]>
  /** Deletes everything under the prefix. */
  cleanUp: () => Promise<void>
}

/** Skips the tests of this file or `describe`, with the reason, if the run has found no such server. */
export function skipWithout(...services: ('redis' | 's3')[]): void {
  beforeEach(({ skip }) => {
    for (const found of services.map((service) => inject(service)))
      if ('skipped' in found) skip(found.skipped)
  })
}

/** For a `beforeAll`, which runs even if `skipWithout` skips every test. */
export function isAvailable(...services: ('redis' | 's3')[]): boolean {
  return services.every((service) => 'address' in inject(service))
}

function addressOf<Address>(found: Availability<Address>): Address {
  if ('skipped' in found) throw new Error(`Call skipWithout() before this test: ${found.skipped}`)
  return found.address
}

/** The run's Redis, and a key prefix for this test alone. Its keys expire by themselves. */
export function testRedis(): { url: string; prefix: string } {
  return { url: addressOf(inject('redis')), prefix: `test-${randomUUID()}:` }
}

/** The run's bucket, and a prefix for this test alone, which is emptied when the test ends. */
export async function testBucket(): Promise<TestBucket> {
  const bucket: TestBucket = await createTestBucket()
  onTestFinished(bucket.cleanUp)
  return bucket
}

/** The same for a `beforeAll`. The caller cleans up. */
export async function createTestBucket(): Promise<TestBucket> {
  const { DeleteObjectCommand, ListObjectsV2Command } = await import('@aws-sdk/client-s3')
  const server: S3Server = addressOf(inject('s3'))
  const client: S3Client = await clientOf(server)
  const [Bucket, prefix] = [server.bucket, `test-${randomUUID()}/`]
  async function keys(): Promise<string[]> {
    const { Contents = [] } = await client.send(new ListObjectsV2Command({ Bucket, Prefix: prefix }))
    return Contents.map(({ Key = '' }) => Key.slice(prefix.length))
  }
  const deleteKey = (key: string): Promise<unknown> =>
    client.send(new DeleteObjectCommand({ Bucket, Key: prefix + key }))
  async function cleanUp(): Promise<void> {
    await Promise.all((await keys()).map(deleteKey))
    client.destroy()
  }
  return { ...server, prefix, keys, cleanUp }
}
