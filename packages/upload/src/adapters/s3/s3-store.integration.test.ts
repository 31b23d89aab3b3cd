import { buffer } from 'node:stream/consumers'
import { FakeClock } from '@testlevels/runtime/testing'
import { CLOSED_PORT, serveHttp } from '@testlevels/harness/loopback'
import { describe, expect, onTestFinished, test } from 'vitest'
import { skipWithout, testBucket } from '../../../test/services/test-services.ts'
import { fileStoreSuite } from '../../testing/file-store-suite.ts'
import { type S3Options, S3Store } from './s3-store.ts'

const credentials = { accessKeyId: 'made-up', secretAccessKey: 'made-up' }

function open(options: Partial<S3Options> & { endpoint: string }) {
  const files = new S3Store({
    bucket: 'b',
    prefix: '',
    region: 'us-east-1',
    credentials,
    timeoutMs: 60_000,
    ...options,
  })
  onTestFinished(() => files.close())
  return files
}

/** The names of the errors that `put`, `get`, `delete` and `check` reject with. */
function failures(files: S3Store) {
  const calls = [files.put('key', Uint8Array.of(1)), files.get('key'), files.delete('key'), files.check()]
  return Promise.all(calls.map((call) => call.then(String, (error) => error.name)))
}

const ALL_UNAVAILABLE = Array(4).fill('UnavailableError')

describe('on a real server', () => {
  skipWithout('s3')

  fileStoreSuite(test, async () => open(await testBucket()))

  test('passes its check when the bucket exists', async () => {
    await expect(open(await testBucket()).check()).resolves.toBeUndefined()
  })

  test.each([
    ['a missing bucket', { bucket: 'testlevels-no-such-bucket' }],
    ['wrong keys', { credentials }],
  ])('reports an outage, not a missing file, for %s', async (_fault, fault) => {
    expect(await failures(open({ ...(await testBucket()), ...fault }))).toEqual(ALL_UNAVAILABLE)
  })
})

describe('on a broken server', () => {
  test('reports an outage when it is down', async () => {
    expect(await failures(open({ endpoint: `http://127.0.0.1:${CLOSED_PORT}` }))).toEqual(ALL_UNAVAILABLE)
  })

  test('fails a download that stalls half way', async () => {
    const endpoint = await serveHttp((_request, response) =>
      response.writeHead(200, { 'content-length': 8 }).write('half'),
    )

    // The fake clock keeps the request from timing out. The idle limit is the socket's own, and is real.
    const file = await open({ endpoint, timeoutMs: 1, clock: new FakeClock() }).get('key')

    await expect(buffer(file!.stream)).rejects.toThrow('S3 stopped sending')
  })
})
