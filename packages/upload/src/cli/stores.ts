import { join } from 'node:path'
import { systemClock } from '@testlevels/runtime'
import type { Pool } from 'pg'
import { DiskTempStore } from '../adapters/disk/disk-temp-store.ts'
import { DiskStore } from '../adapters/disk/disk-store.ts'
import { localWriters } from '../adapters/local-writers.ts'
import { PostgresMetadataStore } from '../adapters/postgres/postgres-metadata-store.ts'
import type { S3Store } from '../adapters/s3/s3-store.ts'
import type { SweepDependencies } from '../core/sweep.ts'
import type { StoreSettings } from './settings.ts'

export interface Stores extends SweepDependencies {
  /** Rejects while Postgres or S3 is down. */
  ready: () => Promise<unknown>
  close: () => void
}

/** Everything that holds data, as the settings say. */
export async function openStores(settings: StoreSettings, pool: Pool): Promise<Stores> {
  const s3: S3Store | undefined = await openS3(settings)
  return {
    metadata: new PostgresMetadataStore(pool),
    files: s3 ?? new DiskStore(join(settings.dataDir, 'files')),
    tempFiles: new DiskTempStore(join(settings.dataDir, 'incoming'), systemClock),
    writers: await localWriters(),
    ready: () => Promise.all([pool.query('SELECT FROM upload_images LIMIT 0'), s3?.check()]),
    close: () => s3?.close(),
  }
}

async function openS3({
  s3Bucket,
  s3Endpoint,
  s3Prefix,
  s3Region,
}: StoreSettings): Promise<S3Store | undefined> {
  if (!s3Bucket) return undefined
  const { S3Store } = await import('../adapters/s3/s3-store.ts')
  return new S3Store({
    bucket: s3Bucket,
    endpoint: s3Endpoint,
    prefix: s3Prefix ?? '',
    region: s3Region ?? (process.env.AWS_DEFAULT_REGION || 'us-east-1'),
  })
}
