import { parseInteger, UsageError } from '@testlevels/runtime'
import {
  addServerOptions,
  addStorageOptions,
  parseHttpUrl,
  type ServerOptions,
  setting,
  type StorageOptions,
} from '@testlevels/service/http'
import type { Command, Option } from 'commander'

export interface StoreSettings extends StorageOptions {
  s3Bucket?: string
  s3Endpoint?: string
  s3Prefix?: string
  s3Region?: string
}

export interface ServeSettings extends StoreSettings, ServerOptions {
  usersUrl?: string
  redisUrl?: string
  maxBytes: number
  maxPixels: number
  maxUploads: number
}

type Parse<Value> = (name: string, text: string) => Value

export const DATA_DIR = '.data/upload'
const PORT = 3000

const upTo =
  (max: number): Parse<number> =>
  (name, text) =>
    parseInteger(name, text, 1, max)

// The message does not show the value, because it may hold a password.
const redisUrl: Parse<string> = (name, text) => {
  const url: URL | null = URL.parse(text)
  if (url && /^rediss?:$/.test(url.protocol) && url.host && /^\/?\d*$/.test(url.pathname)) return text
  throw new UsageError(`${name} takes a URL such as redis://:password@host:6379/0`)
}

/** Where the database and the files are. `serve` and `sweep` must be given the same values. */
export function addStoreSettings(command: Command): Command {
  return addStorageOptions(command, DATA_DIR)
    .addOption(setting('--s3-bucket <name>', 'S3_BUCKET', 'keep files in this bucket, not in DATA_DIR'))
    .addOption(
      setting('--s3-endpoint <url>', 'S3_ENDPOINT', "an S3 server other than Amazon's", parseHttpUrl),
    )
    .addOption(setting('--s3-prefix <text>', 'S3_PREFIX', 'put before every key, such as images/'))
    .addOption(
      setting(
        '--s3-region <name>',
        'AWS_REGION',
        "the bucket's region; without it, AWS_DEFAULT_REGION or us-east-1",
      ),
    )
    .hook('preAction', (self) => {
      const { s3Bucket, s3Endpoint, s3Prefix } = self.opts<StoreSettings>()
      // Otherwise files that were meant for S3 would quietly go to a disk that may not last.
      if (!s3Bucket && (s3Endpoint || s3Prefix)) {
        throw new UsageError(
          '--s3-endpoint (S3_ENDPOINT) and --s3-prefix (S3_PREFIX) need --s3-bucket (S3_BUCKET)',
        )
      }
    })
}

export function usersUrlSetting(): Option {
  return setting('--users-url <url>', 'USERS_URL', 'the users service, which checks tokens', parseHttpUrl)
}

export function addServeSettings(command: Command): Command {
  return addStoreSettings(addServerOptions(command, PORT))
    .addOption(usersUrlSetting())
    .addOption(setting('--redis-url <url>', 'REDIS_URL', 'cache thumbnails here, not in memory', redisUrl))
    .addOption(setting('--max-bytes <n>', 'MAX_BYTES', 'the largest file', upTo(1e9)).default(50e6))
    .addOption(
      setting('--max-pixels <n>', 'MAX_PIXELS', 'the largest width times height', upTo(2e9)).default(250e6),
    )
    .addOption(
      setting('--max-uploads <n>', 'MAX_UPLOADS', 'uploads under way at once', upTo(10_000)).default(100),
    )
}
