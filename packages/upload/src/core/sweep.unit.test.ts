import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import {
  type FakeService,
  fakeService,
  NOTHING_STORED,
  photo,
  THUMBNAIL,
} from '../../test/fakes/fake-service.ts'
import { gate, outage, hang, pauseBefore, pausedAt } from '../../test/fakes/faults.ts'
import { sampleImage } from '../testing/sample-image.ts'
import { sweepHourly } from './sweep-hourly.ts'
import { sweep } from './sweep.ts'

const HOUR = 3_600_000
const signal = new AbortController().signal
const NOTHING_REMOVED = { unfinished: 0, temporaryFiles: 0 }

/** Writes everything that an upload writes before its commit. */
async function writeUncommittedUpload({ metadata, files, tempFiles }: FakeService, writer: string) {
  const id = randomUUID()
  await tempFiles.write(id, writer, Readable.from([THUMBNAIL]))
  await metadata.images.reserve(id, writer)
  await files.put(`originals/${id}`, THUMBNAIL)
  await files.put(`thumbnails/${id}.webp`, THUMBNAIL)
  return id
}

test('removes at once what a dead process left', async () => {
  const fakes = await fakeService()
  await writeUncommittedUpload(fakes, 'dead-process')

  expect(await sweep(fakes, signal)).toEqual({ unfinished: 1, temporaryFiles: 1 })

  expect(await fakes.storedCounts()).toEqual(NOTHING_STORED)
})

test('waits an hour before it removes what a process on another machine wrote', async () => {
  const fakes = await fakeService()
  await writeUncommittedUpload(fakes, 'other-machine')

  await fakes.clock.advance(HOUR - 1)
  expect(await sweep(fakes, signal)).toEqual(NOTHING_REMOVED)
  await fakes.clock.advance(1)
  expect(await sweep(fakes, signal)).toEqual({ unfinished: 1, temporaryFiles: 1 })
})

test('finishes a deletion whose files are still there', async () => {
  const fakes = await fakeService()
  const { id } = await fakes.userImages.upload(photo())
  await fakes.metadata.images.remove('owner-1', id)

  await sweep(fakes, signal)

  expect(await fakes.storedCounts()).toMatchObject({ files: 0, reserved: 0 })
})

test('removes neither the files of an old image nor files that it does not know', async () => {
  const fakes = await fakeService()
  await fakes.userImages.upload(photo())
  await fakes.files.put(`originals/${randomUUID()}`, THUMBNAIL)
  await fakes.clock.advance(1000 * HOUR)

  expect(await sweep(fakes, signal)).toEqual(NOTHING_REMOVED)

  expect(fakes.files.keys()).toHaveLength(3)
})

test('removes nothing from uploads that are arriving or about to commit', async () => {
  const fakes = await fakeService()
  const halfWay = gate()
  const beforeCommit = pauseBefore(fakes.metadata, 'transaction')
  const uploads = [
    fakes.userImages.upload(photo({ chunks: pausedAt(halfWay) })),
    fakes.userImages.upload(photo()),
  ]
  await Promise.all([halfWay.reached, beforeCommit.reached])

  expect(await sweep(fakes, signal)).toEqual(NOTHING_REMOVED)

  halfWay.open()
  beforeCommit.open()
  await Promise.all(uploads)
  expect(await fakes.storedCounts()).toMatchObject({ images: 2, files: 4 })
})

test('keeps an upload that commits after the sweep has listed it as left over', async () => {
  const fakes = await fakeService()
  const id = await writeUncommittedUpload(fakes, 'dead-process')
  const beforeAbandon = pauseBefore(fakes.metadata.images, 'abandon')
  const sweeping = sweep(fakes, signal)
  await beforeAbandon.reached

  await fakes.metadata.images.add('owner-1', sampleImage({ id }))
  beforeAbandon.open()

  expect(await sweeping).toMatchObject({ unfinished: 0 })
  expect(fakes.files.keys()).toHaveLength(2)
})

test('finds every leftover among hundreds of uploads in progress', async () => {
  const fakes = await fakeService()
  for (let n = 0; n < 300; n++) await writeUncommittedUpload(fakes, n % 2 ? 'dead-process' : 'other-machine')

  expect(await sweep(fakes, signal)).toEqual({ unfinished: 150, temporaryFiles: 150 })
})

test('removes the rest when one reservation cannot be removed, and then names that one', async () => {
  const fakes = await fakeService()
  for (let n = 0; n < 3; n++) await writeUncommittedUpload(fakes, 'dead-process')
  const [first] = await fakes.metadata.images.reservations(1)
  const deleteFile = fakes.files.delete.bind(fakes.files)
  fakes.files.delete = (key) => (key.includes(first!.id) ? outage() : deleteFile(key))

  await expect(sweep(fakes, signal)).rejects.toThrow(first!.id)

  expect(await fakes.storedCounts()).toMatchObject({ reserved: 1, files: 2 })
})

test('removes stored files even when a temporary file cannot be removed', async () => {
  const fakes = await fakeService()
  await writeUncommittedUpload(fakes, 'dead-process')
  fakes.tempFiles.remove = outage

  await expect(sweep(fakes, signal)).rejects.toMatchObject({ swept: { unfinished: 1, temporaryFiles: 0 } })
})

describe('a running service', () => {
  test('sweeps at its start', async () => {
    const fakes = await fakeService()
    await writeUncommittedUpload(fakes, 'dead-process')

    void sweepHourly(fakes, new AbortController().signal)
    await fakes.clock.advance(0)

    expect(await fakes.storedCounts()).toEqual(NOTHING_STORED)
  })

  test('sweeps again after an hour, and not before', async () => {
    const fakes = await fakeService()
    void sweepHourly(fakes, new AbortController().signal)
    await fakes.clock.advance(0)
    await writeUncommittedUpload(fakes, 'dead-process')

    await fakes.clock.advance(HOUR - 1)
    expect(await fakes.storedCounts()).toMatchObject({ files: 2 })
    await fakes.clock.advance(1)
    expect(await fakes.storedCounts()).toEqual(NOTHING_STORED)
  })

  test('leaves no timer when it stops', async () => {
    const fakes = await fakeService()
    const stop = new AbortController()
    const sweeping = sweepHourly(fakes, stop.signal)
    await fakes.clock.advance(0)

    stop.abort()
    await sweeping

    expect(fakes.clock.pendingTimers).toBe(0)
  })

  test('warns of a sweep that fails, and tries again', async () => {
    const fakes = await fakeService()
    fakes.tempFiles.list = outage

    void sweepHourly(fakes, new AbortController().signal)
    await fakes.clock.advance(HOUR)

    expect(fakes.warnings).toEqual(Array(2).fill('The sweep failed, and will be tried again in an hour'))
  })

  test('interrupts a sweep without a warning when it stops', async () => {
    const fakes = await fakeService()
    const stop = new AbortController()
    await writeUncommittedUpload(fakes, 'dead-process')
    fakes.files.delete = hang

    const sweeping = sweepHourly(fakes, stop.signal)
    stop.abort()
    await sweeping

    expect(fakes.warnings).toEqual([])
  })
})
