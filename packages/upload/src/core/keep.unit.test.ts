import { describe, expect, test } from 'vitest'
import { type FakeService, fakeService, NOTHING, photo } from '../testing/fake-service.ts'
import { gate, outage } from '../testing/faults.ts'
import { UnavailableError } from './errors.ts'
import { sweep } from './sweep.ts'

describe('a step that fails', () => {
  test('leaves nothing when the id cannot be reserved', async () => {
    const { library, catalog, traces } = await fakeService()
    catalog.records.reserve = outage

    await expect(library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await traces()).toEqual(NOTHING)
  })

  test.each(['originals', 'thumbnails'])(
    'removes the other file, also a slow one, when %s cannot be stored',
    async (folder) => {
      const { library, files, clock, traces } = await fakeService()
      const slow = gate()
      const put = files.put.bind(files)
      files.put = (key, content) =>
        key.startsWith(folder) ? outage() : slow.pass().then(() => put(key, content))
      clock.after(1000, slow.open)

      await Promise.all([
        expect(library.upload(photo())).rejects.toThrow(UnavailableError),
        clock.advance(1000),
      ])

      expect(await traces()).toEqual(NOTHING)
    },
  )

  test('removes the files when the record cannot be saved', async () => {
    const { library, catalog, traces } = await fakeService()
    catalog.records.add = outage

    await expect(library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await traces()).toEqual(NOTHING)
  })

  test('keeps no record when the audit entry cannot be written', async () => {
    const { library, catalog, traces } = await fakeService()
    catalog.audit.append = outage

    await expect(library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await traces()).toEqual(NOTHING)
  })

  test('removes the files at once when the database goes down before the commit', async () => {
    const { library, catalog, traces } = await fakeService()
    catalog.transaction = catalog.records.abandon = catalog.records.find = catalog.records.release = outage

    await expect(library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await traces()).toEqual({ ...NOTHING, reserved: 1 })
  })

  test('reports the first failure, and leaves the files to a sweep, when the clean-up fails too', async () => {
    const { library, catalog, files, traces, warnings } = await fakeService()
    catalog.records.add = () => Promise.reject(new Error('the first failure'))
    files.delete = outage

    await expect(library.upload(photo())).rejects.toThrow('the first failure')

    expect(await traces()).toEqual({ ...NOTHING, files: 2, reserved: 1 })
    expect(warnings).toEqual([expect.stringMatching(/^Left the files of upload \S+ to a sweep$/)])
  })

  test('leaves nothing when the client hangs up after sending the whole file', async () => {
    const { library, traces } = await fakeService()

    const upload = library.upload(photo({ signal: AbortSignal.abort(new Error('hung up')) }))

    await expect(upload).rejects.toThrow('hung up')
    expect(await traces()).toEqual(NOTHING)
  })

  test('makes no image of files that a sweep took while the process was frozen', async () => {
    const world = await fakeService()
    const { library, catalog, clock, traces } = world
    const transaction = catalog.transaction.bind(catalog)
    catalog.transaction = async (work) => {
      clock.stall(3_600_000)
      await sweep(world, new AbortController().signal)
      return transaction(work)
    }

    await expect(library.upload(photo())).rejects.toEqual(
      new UnavailableError('The upload took so long that it was given up. Send it again.'),
    )

    expect(await traces()).toEqual(NOTHING)
  })
})

describe('a commit whose answer is lost', () => {
  function loseTheAnswer({ catalog }: FakeService, commit: 'lands' | 'fails') {
    const transaction = catalog.transaction.bind(catalog)
    catalog.transaction = (work) =>
      commit === 'lands' ? transaction(work).then(outage) : transaction((tables) => work(tables).then(outage))
  }

  test('is a success if it landed', async () => {
    const world = await fakeService()
    loseTheAnswer(world, 'lands')

    const image = await world.library.upload(photo())

    expect((await world.library.list({ limit: 10 })).items).toEqual([image])
    expect(await world.traces()).toMatchObject({ audit: 1, files: 2, reserved: 0 })
  })

  test('leaves nothing if it did not', async () => {
    const world = await fakeService()
    loseTheAnswer(world, 'fails')

    await expect(world.library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await world.traces()).toEqual(NOTHING)
  })

  test('keeps its files while there is no telling', async () => {
    const world = await fakeService()
    loseTheAnswer(world, 'lands')
    world.catalog.records.find = outage

    await expect(world.library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await world.traces()).toMatchObject({ images: 1, files: 2 })
  })

  test('cannot land late, while its files are being removed', async () => {
    const world = await fakeService()
    const { catalog, files } = world
    const transaction = catalog.transaction.bind(catalog)
    const remove = files.delete.bind(files)
    catalog.transaction = (work) => {
      files.delete = (key) =>
        transaction(work).then(
          () => remove(key),
          () => remove(key),
        )
      return transaction((tables) => work(tables).then(outage))
    }

    await expect(world.library.upload(photo())).rejects.toThrow(UnavailableError)

    expect(await world.traces()).toEqual(NOTHING)
  })
})
