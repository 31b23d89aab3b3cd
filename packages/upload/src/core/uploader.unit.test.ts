import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { expect, test, vi } from 'vitest'
import { fakeService, NOTHING, photo, THUMBNAIL } from '../testing/fake-service.ts'
import { gate, outage, pausedAt } from '../testing/faults.ts'
import { BusyError, InvalidImageError, TooLargeError, UnsupportedTypeError } from './errors.ts'

test('answers with what the file turned out to be', async () => {
  const { library } = await fakeService()

  expect(await library.upload(photo({ name: 'holiday/beach.jpg' }))).toEqual({
    id: expect.stringMatching(/^[\da-f-]{36}$/),
    name: 'beach.jpg',
    contentType: 'image/png',
    bytes: 7,
    width: 4,
    height: 3,
    sha256: 'd4e24d749a4fe2f161af2de913c0402b04e3ae287dafd0f9dbfa4a5c56c69285',
    createdAt: new Date('2026-01-01T00:00:00Z'),
  })
})

test('leaves the file, its thumbnail, the record and the audit entry, and nothing temporary', async () => {
  const { library, files, cache, traces, warnings } = await fakeService()

  const { id, createdAt } = await library.upload(photo())

  expect(await traces()).toEqual({ ...NOTHING, images: 1, audit: 1, files: 2, cached: 1 })
  expect(await text((await files.get(`originals/${id}`))!.stream)).toBe('a photo')
  expect(await text((await files.get(`thumbnails/${id}.webp`))!.stream)).toBe('a thumbnail')
  expect(await cache.get(`thumbnails/${id}.webp`)).toEqual(THUMBNAIL)
  expect((await library.audit({ limit: 10 })).items).toEqual([
    { action: 'upload', imageId: id, name: 'photo.png', createdAt },
  ])
  expect(warnings).toEqual([])
})

test('accepts a file of exactly the limit', async () => {
  const { library } = await fakeService({ maxBytes: 7 })

  expect(await library.upload(photo())).toMatchObject({ bytes: 7 })
})

test('refuses a file of one byte more', async () => {
  const { library, traces } = await fakeService({ maxBytes: 6 })

  await expect(library.upload(photo())).rejects.toEqual(
    new TooLargeError('The file is larger than the limit of 6 bytes.'),
  )

  expect(await traces()).toEqual(NOTHING)
})

test('refuses a file that is too large without waiting for the rest of it', async () => {
  const { library } = await fakeService({ maxBytes: 6 })

  await expect(library.upload(photo({ chunks: pausedAt(gate()) }))).rejects.toThrow(TooLargeError)
})

test('refuses an empty file', async () => {
  const { library, traces } = await fakeService()

  await expect(library.upload(photo({ chunks: Readable.from([]) }))).rejects.toEqual(
    new InvalidImageError('The file is empty.'),
  )

  expect(await traces()).toEqual(NOTHING)
})

test('leaves nothing of a file that is no image', async () => {
  const { library, thumbnailer, traces } = await fakeService()
  thumbnailer.examine = () => Promise.reject(new UnsupportedTypeError('It is text.'))

  await expect(library.upload(photo())).rejects.toThrow(UnsupportedTypeError)

  expect(await traces()).toEqual(NOTHING)
})

test('leaves nothing when the client hangs up half way', async () => {
  const { library, traces } = await fakeService()
  const chunks = pausedAt({ ...gate(), pass: () => Promise.reject(new Error('hung up')) })

  await expect(library.upload(photo({ chunks }))).rejects.toThrow('hung up')

  expect(await traces()).toEqual(NOTHING)
})

test('succeeds, with a warning, when the temporary file cannot be removed', async () => {
  const { library, spool, warnings } = await fakeService()
  spool.remove = outage

  const { id } = await library.upload(photo())

  expect(warnings).toEqual([`Left the temporary file of upload ${id} to a sweep`])
})

test("refuses an upload past the limit, anybody's, without reading it", async () => {
  const { library, service } = await fakeService({ maxUploads: 1 })
  const open = vi.fn()
  void library.upload(photo({ chunks: pausedAt(gate()) }))

  await expect((await service.signIn('other-token')).upload({ ...photo(), open })).rejects.toEqual(
    new BusyError('Too many uploads are under way (the limit is 1). Try again shortly.'),
  )

  expect(open).not.toHaveBeenCalled()
})

test('has room again after an upload has failed, and after one has succeeded', async () => {
  const { library, traces } = await fakeService({ maxUploads: 1 })

  await expect(library.upload({ ...photo(), open: outage })).rejects.toThrow('It is down.')
  await library.upload(photo())
  await library.upload(photo())

  expect(await traces()).toMatchObject({ images: 2 })
})

test('is idle only once the uploads that are under way have ended', async () => {
  const { library, service, clock, traces } = await fakeService()
  const halfWay = gate()
  void library.upload(photo({ chunks: pausedAt(halfWay) }))

  const tracesWhenIdle = service.idle().then(traces)
  await clock.advance(1000)
  halfWay.open()

  expect(await tracesWhenIdle).toMatchObject({ images: 1, spooled: 0 })
})
