import { UsageError } from '@testlevels/cli'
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
  ['--max-bytes', '50MB'],
  ['--max-pixels', '0'],
  ['--max-uploads', '1.5'],
  ['--users-url', 'localhost:3001'],
  ['--users-url', 'http://name:secret@localhost'],
  ['--redis-url', 'http://:secret@localhost'],
  ['--redis-url', 'redis://:secret@localhost/not-a-number'],
  ['--s3-endpoint', 'http://localhost:9000'],
  ['--s3-prefix', 'images/'],
])('refuses %s %s by name, and repeats no password', (flag, value) => {
  expect(() => parse(flag, value)).toThrow(UsageError)
  expect(() => parse(flag, value)).toThrow(new RegExp(`^(?!.*secret).*${flag}`))
})
