import { UsageError } from '@testlevels/runtime'
import { Command } from 'commander'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { addServeSettings } from './settings.ts'

const serveCommand = () => addServeSettings(new Command()).action(() => {})
const parse = (...flags: string[]) => serveCommand().parse(flags, { from: 'user' }).opts()

beforeEach(() => {
  for (const { envVar } of serveCommand().options) vi.stubEnv(envVar!, undefined)
})
afterEach(() => void vi.unstubAllEnvs())

test('takes 50 MB and 250 megapixels, on loopback, unless told otherwise', () => {
  expect(parse()).toEqual({
    host: '127.0.0.1',
    port: 3000,
    dataDir: '.data/upload',
    maxBytes: 50_000_000,
    maxPixels: 250_000_000,
    maxUploads: 100,
  })
})

test('prefers a flag to its variable', () => {
  vi.stubEnv('MAX_BYTES', '1')
  vi.stubEnv('MAX_PIXELS', ' 2 ')

  expect(parse('--max-bytes', '3')).toMatchObject({ maxBytes: 3, maxPixels: 2 })
})

test.each([
  ['--host', 'HOST', '::1', { host: '::1' }],
  ['--port', 'PORT', '0', { port: 0 }],
  ['--data-dir', 'DATA_DIR', 'data', { dataDir: 'data' }],
  ['--database-url', 'DATABASE_URL', 'postgres://db/app', { databaseUrl: 'postgres://db/app' }],
  ['--users-url', 'USERS_URL', 'http://users.test', { usersUrl: 'http://users.test' }],
  ['--redis-url', 'REDIS_URL', 'redis://cache', { redisUrl: 'redis://cache' }],
  ['--redis-url', 'REDIS_URL', 'rediss://:pw@cache:6380/12', { redisUrl: 'rediss://:pw@cache:6380/12' }],
  ['--s3-bucket', 'S3_BUCKET', 'photos', { s3Bucket: 'photos' }],
  ['--s3-endpoint', 'S3_ENDPOINT', 'https://s3.test', { s3Endpoint: 'https://s3.test' }],
  ['--s3-prefix', 'S3_PREFIX', 'images/', { s3Prefix: 'images/' }],
  ['--s3-region', 'AWS_REGION', 'eu-west-1', { s3Region: 'eu-west-1' }],
  ['--max-bytes', 'MAX_BYTES', '1000000000', { maxBytes: 1_000_000_000 }],
  ['--max-pixels', 'MAX_PIXELS', '2000000000', { maxPixels: 2_000_000_000 }],
  ['--max-uploads', 'MAX_UPLOADS', '10000', { maxUploads: 10_000 }],
  ['--max-uploads', 'MAX_UPLOADS', '1', { maxUploads: 1 }],
])('takes %s, or %s, with the value %s', (flag, variable, value, settings) => {
  vi.stubEnv('S3_BUCKET', 'which-the-endpoint-and-the-prefix-need')
  expect(parse(flag, value)).toMatchObject(settings)

  vi.stubEnv(variable, value)
  expect(parse()).toMatchObject(settings)
})

test('refuses an S3 endpoint that is no URL', () => {
  expect(() => parse('--s3-bucket', 'photos', '--s3-endpoint', 'localhost:9000')).toThrow('takes a URL')
})

test.each([
  ['--max-bytes', '1000000001'],
  ['--max-pixels', '2000000001'],
  ['--max-uploads', '10001'],
  ['--max-bytes', '50MB'],
  ['--max-pixels', '0'],
  ['--max-uploads', '1.5'],
  ['--users-url', 'localhost:3001'],
  ['--users-url', 'http://name:secret@localhost'],
  ['--redis-url', 'http://:secret@localhost'],
  ['--redis-url', 'redis://:secret@localhost/not-a-number'],
  ['--redis-url', 'redis://:secret@localhost/0/1'],
  ['--redis-url', 'redis:///0'],
  ['--redis-url', 'not-redis://localhost'],
  ['--redis-url', 'redis-socket://localhost'],
  ['--redis-url', 'secret'],
  ['--s3-endpoint', 'http://localhost:9000'],
  ['--s3-prefix', 'images/'],
])('refuses %s %s by name, and repeats no password', (flag, value) => {
  expect(() => parse(flag, value)).toThrow(UsageError)
  expect(() => parse(flag, value)).toThrow(new RegExp(`^(?!.*secret).*${flag}`))
})
