import { sleep } from '@testlevels/runtime'
import { describe, expect, test } from 'vitest'
import { fakeService, NOTHING_STORED, photo } from '../../test/fakes/fake-service.ts'
import { outage, pauseBefore } from '../../test/fakes/faults.ts'
import { sampleImage } from '../testing/sample-image.ts'
import { UnavailableError } from './errors.ts'
import type { MetadataStore } from './metadata-store.ts'
import { sweep } from './sweep.ts'

describe('a step that fails', () => {
  test('leaves nothing when the id cannot be reserved', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    metadata.images.reserve = outage

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })

  test.each(['originals', 'thumbnails'])(
    'removes the other file, even if it is written later, when %s cannot be stored',
    async (folder) => {
      const { userImages, files, clock, storedCounts } = await fakeService()
      const put = files.put.bind(files)
      const slowPut: typeof put = (key, content) => sleep(clock, 1000).then(() => put(key, content))
      files.put = (key, content) => (key.startsWith(folder) ? outage() : slowPut(key, content))

      const outcome = userImages.upload(photo()).catch((error: unknown) => error)
      await clock.advance(1000)

      expect(await outcome).toBeInstanceOf(UnavailableError)
      expect(await storedCounts()).toEqual(NOTHING_STORED)
    },
  )

  test('removes the files when the record cannot be saved', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    metadata.images.add = outage

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })

  test('keeps no record when the audit entry cannot be written', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    metadata.audit.append = outage

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })

  test('removes the files at once when the database goes down before the commit', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    metadata.transaction = metadata.images.abandon = metadata.images.find = metadata.images.release = outage

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toEqual({ ...NOTHING_STORED, reserved: 1 })
  })

  test('reports the first failure, and leaves the files to a sweep, when the clean-up fails too', async () => {
    const { userImages, metadata, files, storedCounts, warnings } = await fakeService()
    metadata.images.add = () => Promise.reject(new Error('the first failure'))
    files.delete = outage

    await expect(userImages.upload(photo())).rejects.toThrow('the first failure')

    expect(await storedCounts()).toEqual({ ...NOTHING_STORED, files: 2, reserved: 1 })
    expect(warnings).toEqual([expect.stringMatching(/^Left the files of upload \S+ to a sweep$/)])
  })

  test('leaves nothing when the client disconnects after sending the whole file', async () => {
    const { userImages, storedCounts } = await fakeService()

    const upload = userImages.upload(photo({ signal: AbortSignal.abort(new Error('disconnected')) }))

    await expect(upload).rejects.toThrow('disconnected')
    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })

  test('fails an upload that was frozen for so long that a sweep deleted its files', async () => {
    const fakes = await fakeService()
    const beforeCommit = pauseBefore(fakes.metadata, 'transaction')
    const upload = fakes.userImages.upload(photo())
    await beforeCommit.reached

    await fakes.clock.advance(3_600_000)
    await sweep(fakes, new AbortController().signal)
    beforeCommit.open()

    await expect(upload).rejects.toEqual(
      new UnavailableError('The upload took so long that it was given up. Send it again.'),
    )
    expect(await fakes.storedCounts()).toEqual(NOTHING_STORED)
  })
})

// The service then gets the same error whether or not the commit succeeded.
describe('a connection that drops during the commit', () => {
  function dropAfterCommit(metadata: MetadataStore) {
    const transaction = metadata.transaction.bind(metadata)
    metadata.transaction = async (work) => {
      await transaction(work)
      return outage()
    }
  }

  function dropBeforeCommit(metadata: MetadataStore) {
    const transaction = metadata.transaction.bind(metadata)
    metadata.transaction = (work) =>
      transaction(async (tables) => {
        await work(tables)
        return outage()
      })
  }

  test('does not fail the upload if the commit succeeded', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    dropAfterCommit(metadata)

    const image = await userImages.upload(photo())

    expect((await userImages.list({ limit: 10 })).items).toEqual([image])
    expect(await storedCounts()).toMatchObject({ audit: 1, files: 2, reserved: 0 })
  })

  test('leaves nothing if the commit failed', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    dropBeforeCommit(metadata)

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })

  test('keeps the files if the database cannot say whether the commit succeeded', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    dropAfterCommit(metadata)
    metadata.images.find = outage

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toMatchObject({ images: 1, files: 2 })
  })

  test('adds no image if the commit reaches the database after the clean-up has begun', async () => {
    const { userImages, metadata, files, storedCounts } = await fakeService()
    dropBeforeCommit(metadata)
    const cleanUp = pauseBefore(files, 'delete')
    const upload = userImages.upload(photo())
    await cleanUp.reached
    const [reservation] = await metadata.images.reservations(1)

    // This is the write that the delayed commit would make.
    await metadata.images.add('owner-1', sampleImage({ id: reservation!.id }))
    cleanUp.open()

    await expect(upload).rejects.toThrow(UnavailableError)
    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })
})
