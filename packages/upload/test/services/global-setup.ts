import type { Availability, FoundService } from '@testlevels/servers/find-service'
import type { TestProject } from 'vitest/node'
import { findRedis } from './find-redis.ts'
import { findS3, type S3Server } from './find-s3.ts'

declare module 'vitest' {
  interface ProvidedContext {
    redis: Availability<string>
    s3: Availability<S3Server>
  }
}

/** Finds one Redis and one S3 server for the whole run. Tests reach them through `testRedis` and `testBucket`. */
export default async function setup(project: TestProject): Promise<() => Promise<unknown>> {
  const s3: FoundService<S3Server> = await findS3()
  const redis: FoundService<string> = await findRedis().catch(async (error) => {
    await s3.stop()
    throw error
  })
  project.provide('s3', s3.availability)
  project.provide('redis', redis.availability)
  return () => Promise.all([s3.stop(), redis.stop()])
}
