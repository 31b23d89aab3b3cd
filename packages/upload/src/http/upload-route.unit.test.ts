import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { fakeApi, ownApi } from '../../test/fakes/fake-api.ts'
import { filePart, FORM_END, FORM_HEADERS, textPart } from '../../test/fakes/multipart.ts'
import {
  BusyError,
  InvalidImageError,
  TooLargeError,
  UnavailableError,
  UnsupportedTypeError,
} from '../core/errors.ts'
import { NOTHING_STORED } from '../../test/fakes/fake-service.ts'

test('answers an upload with the image and its location', async () => {
  const { post } = await fakeApi()

  const response = await post(filePart('a photo', 'photo.png'))

  expect(response.statusCode).toBe(201)
  expect(response.json()).toEqual({
    id: expect.any(String),
    name: 'photo.png',
    contentType: 'image/png',
    bytes: 7,
    width: 4,
    height: 3,
    sha256: expect.stringMatching(/^[\da-f]{64}$/),
    createdAt: '2026-01-01T00:00:00.000Z',
  })
  expect(response.headers.location).toBe(`/images/${response.json().id}`)
})

test.each([
  ['Überraschung 写真.jpg', 'Überraschung 写真.jpg'],
  ['../../x.jpg', 'x.jpg'],
  ['a%22b<i>.jpg', 'a"b<i>.jpg'],
  ['a\\"b<i>.jpg', 'a"b<i>.jpg'],
  ['100%25 50%.jpg', '100%25 50%.jpg'],
  ['two%0D%0Alines.jpg', 'twolines.jpg'],
  ['', 'image'],
])('keeps the name sent as %s as text, and out of the storage keys', async (sent, name) => {
  const { post, files } = await fakeApi()

  const image = (await post(filePart('a photo', sent))).json()

  expect(image.name).toBe(name)
  expect(files.keys()).toEqual([`originals/${image.id}`, `thumbnails/${image.id}.webp`])
})

const jsonPart = (json: string) =>
  textPart('details', json).replace('\r\n\r\n', '\r\nContent-Type: application/json\r\n\r\n')

test.each([
  ['5 kB of JSON', jsonPart(JSON.stringify({ note: 'x'.repeat(5000) }))],
  ['broken JSON', jsonPart('{')],
  ['500 kB of text', textPart('note', 'x'.repeat(500_000))],
  ['a name that every object has', textPart('constructor', 'x')],
])('ignores a text field with %s', async (_content, field) => {
  const { post } = await fakeApi()

  expect((await post(field, filePart())).json()).toMatchObject({ bytes: 7 })
  expect((await post(filePart(), field)).json()).toMatchObject({ bytes: 7 })
})

test('accepts a file of exactly the limit', async () => {
  const { post } = await ownApi({ maxBytes: 2_000_000 })

  expect((await post(filePart('x'.repeat(2_000_000)))).json()).toMatchObject({ bytes: 2_000_000 })
})

const hugeField = textPart('note', 'x'.repeat(1_100_000))

test.each([
  ['before', [hugeField, filePart()]],
  ['after', [filePart(), hugeField]],
])('refuses a form of undeclared length with a huge text field %s the file', async (_where, parts) => {
  const { call, storedCounts } = await fakeApi()
  const body = Readable.from([Buffer.from(parts.join('\r\n')), Buffer.from(FORM_END)])

  const response = await call('/images', { method: 'POST', headers: FORM_HEADERS, body })

  expect(response.json()).toMatchObject({ status: 413 })
  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test.each([
  ['an empty file', [filePart('')], 422, /is empty/],
  [
    'a file name where the file should be',
    [textPart('file', 'photo.png')],
    400,
    /has no file.*curl -F file=@/,
  ],
  ['a file in another field', [filePart('a', 'a.png', 'image')], 400, /in another field/],
  ['two files', [filePart(), filePart()], 400, /more than one file/],
  ['too many parts', [...Array(20).fill(textPart('a', 'b')), filePart()], 400, /more than 20 parts/],
])('refuses %s, says why and keeps nothing', async (_form, parts, status, why) => {
  const { post, storedCounts } = await fakeApi()

  expect((await post(...parts)).json()).toMatchObject({ status, detail: expect.stringMatching(why) })

  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test.each([
  ['no body', {}, 400, /not a form/],
  ['JSON', { body: { file: 'photo.png' } }, 400, /not a form/],
  ['a bare image', { body: 'x', headers: { 'content-type': 'image/png' } }, 415, /multipart\/form-data/],
  [
    'a form with no boundary',
    { body: 'x', headers: { 'content-type': 'multipart/form-data' } },
    400,
    /Boundary/,
  ],
  ['a form that stops in the file', { body: filePart(), headers: FORM_HEADERS }, 400, /cannot be read/],
])('refuses %s, says why and keeps nothing', async (_body, request, status, why) => {
  const { call, storedCounts } = await fakeApi()

  const response = await call('/images', { method: 'POST', ...request })

  expect(response.json()).toMatchObject({ status, detail: expect.stringMatching(why) })
  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test('refuses a form that is cut off at any byte, and never keeps a shortened file', async () => {
  const { call, storedCounts } = await fakeApi()
  const form = `${textPart('a', 'b')}\r\n${filePart()}\r\n--edge--`

  for (let length = 1; length < form.length; length++) {
    const response = await call('/images', {
      method: 'POST',
      headers: FORM_HEADERS,
      body: form.slice(0, length),
    })

    expect(response.statusCode, `cut at ${length}`).toBe(400)
  }
  expect(await storedCounts()).toEqual(NOTHING_STORED)
})

test.each([
  [TooLargeError, 413, undefined],
  [UnsupportedTypeError, 415, undefined],
  [InvalidImageError, 422, undefined],
  [BusyError, 503, '1'],
  [UnavailableError, 503, '1'],
])('answers %o with %i and its message, but not its cause', async (Failure, status, retryAfter) => {
  const { post, thumbnailer } = await fakeApi()
  thumbnailer.processImage = () => Promise.reject(new Failure('The reason.', { cause: new Error('private') }))

  const response = await post(filePart())

  expect(response.json()).toMatchObject({ status, detail: 'The reason.' })
  expect(response.headers['retry-after']).toBe(retryAfter)
  expect(response.body).not.toContain('private')
})

test('answers a bug with 500, not 503', async () => {
  const { post, thumbnailer } = await fakeApi()
  thumbnailer.processImage = () => Promise.reject(new TypeError('a bug'))

  expect((await post(filePart())).statusCode).toBe(500)
})

test('accepts a form of 20 parts', async () => {
  const { post } = await fakeApi()

  expect((await post(...Array(19).fill(textPart('a', 'b')), filePart())).statusCode).toBe(201)
})

describe.each([
  ['declared', (form: string) => form],
  ['undeclared', (form: string) => Readable.from([Buffer.from(form)])],
])('a form of %s length', (_kind, asBody) => {
  test.each([
    [1_000_000, 201],
    [1_000_001, 413],
  ])('that is %i bytes over MAX_BYTES gets %i', async (extra, status) => {
    const { call } = await ownApi({ maxBytes: 1000 })
    const withNote = (note: string) => `${textPart('note', note)}\r\n${filePart()}${FORM_END}`
    const body = asBody(withNote('x'.repeat(1000 + extra - withNote('').length)))

    expect((await call('/images', { method: 'POST', headers: FORM_HEADERS, body })).statusCode).toBe(status)
  })
})

test("starts the location with a proxy's X-Forwarded-Prefix", async () => {
  const { call } = await fakeApi()
  const headers = { ...FORM_HEADERS, 'x-forwarded-prefix': '/photos' }

  const response = await call('/images', { method: 'POST', headers, body: filePart() + FORM_END })

  expect(response.headers.location).toBe(`/photos/images/${response.json().id}`)
})

describe('an Idempotency-Key', () => {
  async function setup() {
    const api = await fakeApi()
    const post = (key: string, content = 'a photo') =>
      api.call('/images', {
        method: 'POST',
        headers: { ...FORM_HEADERS, 'idempotency-key': key },
        body: filePart(content) + FORM_END,
      })
    return { ...api, post }
  }

  test('gets the second attempt the answer of the first', async () => {
    const { post } = await setup()

    const [first, second] = [await post('key'), await post('key')]

    expect(second.statusCode).toBe(201)
    expect(second.json()).toEqual(first.json())
    expect(second.headers.location).toBe(first.headers.location)
  })

  test('finds the image once it is stored, and only for its owner', async () => {
    const { post, call } = await setup()
    const key = 'Base64+/='.padEnd(100, 'k')
    const path = `/uploads/${encodeURIComponent(key)}`
    expect((await call(path)).statusCode).toBe(404)

    const image = (await post(key)).json()

    expect((await call(path)).json()).toEqual(image)
    const asOther = await call(path, { headers: { authorization: 'Bearer other-token' } })
    expect(asOther.statusCode).toBe(404)
  })

  test.each([
    ['was used for another file', 'key', 'used for another file'],
    ['is too long', 'k'.repeat(101), 'idempotency-key'],
    ['is empty', '', 'idempotency-key'],
  ])('is refused if it %s', async (_fault, key, detail) => {
    const { post, storedCounts } = await setup()
    await post('key')

    // It has the name and the size of the first.
    const response = await post(key, 'b photo')

    expect(response.json()).toMatchObject({ status: 422, detail: expect.stringContaining(detail) })
    expect(await storedCounts()).toMatchObject({ images: 1, files: 2, reserved: 0 })
  })
})
