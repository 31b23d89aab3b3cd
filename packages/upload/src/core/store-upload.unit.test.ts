import { describe, expect, test } from 'vitest'
import { type FakeService, fakeService, NOTHING_STORED, photo } from '../../test/fake-service.ts'
import { gate, outage } from '../../test/faults.ts'
import { UnavailableError } from './errors.ts'
import { sweep } from './sweep.ts'

describe('a step that fails', () => {
  test('leaves nothing when the id cannot be reserved', async () => {
    const { userImages, metadata, storedCounts } = await fakeService()
    metadata.images.reserve = outage

    await expect(userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })

  test.each(['originals', 'thumbnails'])(
    'removes the other file, also a slow one, when %s cannot be stored',
    async (folder) => {
      const { userImages, files, clock, storedCounts } = await fakeService()
      const slow = gate()
      const put = files.put.bind(files)
      files.put = (key, content) =>
        key.startsWith(folder) ? outage() : slow.pass().then(() => put(key, content))
      clock.after(1000, slow.open)

      await Promise.all([
        expect(userImages.upload(photo())).rejects.toThrow(UnavailableError),
        clock.advance(1000),
      ])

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

  test('makes no image of files that a sweep took while the process was frozen', async () => {
    const fakes = await fakeService()
    const { userImages, metadata, clock, storedCounts } = fakes
    const transaction = metadata.transaction.bind(metadata)
    metadata.transaction = async (work) => {
      clock.stall(3_600_000)
      await sweep(fakes, new AbortController().signal)
      return transaction(work)
    }

    await expect(userImages.upload(photo())).rejects.toEqual(
      new UnavailableError('The upload took so long that it was given up. Send it again.'),
    )

    expect(await storedCounts()).toEqual(NOTHING_STORED)
  })
})

describe('a commit whose answer is lost', () => {
  function loseTheAnswer({ metadata }: FakeService, commit: 'lands' | 'fails') {
    const transaction = metadata.transaction.bind(metadata)
    metadata.transaction = (work) =>
      commit === 'lands' ? transaction(work).then(outage) : transaction((tables) => work(tables).then(outage))
  }

  test('is a success if it landed', async () => {
    const fakes = await fakeService()
    loseTheAnswer(fakes, 'lands')

    const image = await fakes.userImages.upload(photo())

    expect((await fakes.userImages.list({ limit: 10 })).items).toEqual([image])
    expect(await fakes.storedCounts()).toMatchObject({ audit: 1, files: 2, reserved: 0 })
  })

  test('leaves nothing if it did not', async () => {
    const fakes = await fakeService()
    loseTheAnswer(fakes, 'fails')

    await expect(fakes.userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await fakes.storedCounts()).toEqual(NOTHING_STORED)
  })

  test('keeps its files while there is no telling', async () => {
    const fakes = await fakeService()
    loseTheAnswer(fakes, 'lands')
    fakes.metadata.images.find = outage

    await expect(fakes.userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await fakes.storedCounts()).toMatchObject({ images: 1, files: 2 })
  })

  test('cannot land late, while its files are being removed', async () => {
    const fakes = await fakeService()
    const { metadata, files } = fakes
    const transaction = metadata.transaction.bind(metadata)
    const remove = files.delete.bind(files)
    metadata.transaction = (work) => {
      files.delete = (key) =>
        transaction(work).then(
          () => remove(key),
          () => remove(key),
        )
      return transaction((tables) => work(tables).then(outage))
    }

    await expect(fakes.userImages.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await fakes.storedCounts()).toEqual(NOTHING_STORED)
  })
})
