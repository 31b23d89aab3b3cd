import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { type FakeService, fakeService, NOTHING, photo, THUMBNAIL } from '../testing/fake-service.ts'
import { gate, outage, pausedAt, silence } from '../testing/faults.ts'
import { sampleImage } from '../testing/sample-image.ts'
import { keepSweeping } from './keep-sweeping.ts'
import { sweep } from './sweep.ts'

const HOUR = 3_600_000
const signal = new AbortController().signal
const NONE = { unfinished: 0, temporaryFiles: 0 }

/** What an upload has written by the time that only its commit is missing. */
async function uncommitted({ catalog, files, spool }: FakeService, writer: string) {
  const id = randomUUID()
  await spool.receive(id, writer, Readable.from([THUMBNAIL]))
  await catalog.records.reserve(id, writer)
  await files.put(`originals/${id}`, THUMBNAIL)
  await files.put(`thumbnails/${id}.webp`, THUMBNAIL)
  return id
}

test('removes at once what a dead process left', async () => {
  const world = await fakeService()
  await uncommitted(world, 'dead-process')

  expect(await sweep(world, signal)).toEqual({ unfinished: 1, temporaryFiles: 1 })

  expect(await world.traces()).toEqual(NOTHING)
})

test('waits an hour before it takes what a process on another machine wrote', async () => {
  const world = await fakeService()
  await uncommitted(world, 'other-machine')

  await world.clock.advance(HOUR - 1)
  expect(await sweep(world, signal)).toEqual(NONE)
  await world.clock.advance(1)
  expect(await sweep(world, signal)).toEqual({ unfinished: 1, temporaryFiles: 1 })
})

test('finishes a deletion whose files are still there', async () => {
  const world = await fakeService()
  const { id } = await world.library.upload(photo())
  await world.catalog.records.remove('owner-1', id)

  await sweep(world, signal)

  expect(await world.traces()).toMatchObject({ files: 0, reserved: 0 })
})

test('takes neither the files of an image, however old, nor a file that is not ours', async () => {
  const world = await fakeService()
  await world.library.upload(photo())
  await world.files.put(`originals/${randomUUID()}`, THUMBNAIL)
  await world.clock.advance(1000 * HOUR)

  expect(await sweep(world, signal)).toEqual(NONE)

  expect(world.files.keys()).toHaveLength(3)
})

test('takes nothing from uploads that are arriving, or about to commit', async () => {
  const world = await fakeService()
  const [halfWay, beforeCommit] = [gate(), gate()]
  const transaction = world.catalog.transaction.bind(world.catalog)
  world.catalog.transaction = (work) => beforeCommit.pass().then(() => transaction(work))
  const uploads = [world.library.upload(photo({ chunks: pausedAt(halfWay) })), world.library.upload(photo())]
  await Promise.all([halfWay.reached, beforeCommit.reached])

  expect(await sweep(world, signal)).toEqual(NONE)

  halfWay.open()
  beforeCommit.open()
  await Promise.all(uploads)
  expect(await world.traces()).toMatchObject({ images: 2, files: 4 })
})

test('spares an upload that commits after the sweep has seen it as left over', async () => {
  const world = await fakeService()
  const { records } = world.catalog
  const id = await uncommitted(world, 'dead-process')
  const reservations = records.reservations.bind(records)
  records.reservations = (limit) =>
    reservations(limit).finally(() => void records.add('owner-1', sampleImage({ id })))

  expect(await sweep(world, signal)).toMatchObject({ unfinished: 0 })

  expect(world.files.keys()).toHaveLength(2)
})

test('gets past hundreds of live uploads to every leftover', async () => {
  const world = await fakeService()
  for (let n = 0; n < 300; n++) await uncommitted(world, n % 2 ? 'dead-process' : 'other-machine')

  expect(await sweep(world, signal)).toEqual({ unfinished: 150, temporaryFiles: 150 })
})

test('still knows of the files after failing to delete them', async () => {
  const world = await fakeService()
  await uncommitted(world, 'dead-process')
  world.files.delete = outage

  await expect(sweep(world, signal)).rejects.toThrow('It is down.')

  expect(await world.traces()).toMatchObject({ reserved: 1 })
})

describe('a running service', () => {
  test('sweeps at its start and every hour, and leaves no timer when it stops', async () => {
    const world = await fakeService()
    const stop = new AbortController()
    await uncommitted(world, 'dead-process')

    const sweeping = keepSweeping(world, stop.signal)
    await world.clock.advance(HOUR - 1)
    expect(await world.traces()).toEqual(NOTHING)
    await uncommitted(world, 'dead-process')
    await world.clock.advance(0)
    expect(await world.traces()).not.toEqual(NOTHING)
    await world.clock.advance(1)
    expect(await world.traces()).toEqual(NOTHING)

    stop.abort()
    await sweeping
    expect(world.clock.pendingTimers).toBe(0)
  })

  test('warns of a sweep that fails, and tries again', async () => {
    const world = await fakeService()
    world.spool.entries = outage

    void keepSweeping(world, new AbortController().signal)
    await world.clock.advance(HOUR)

    expect(world.warnings).toEqual(Array(2).fill('The sweep failed, and will be tried again in an hour'))
  })

  test('breaks off a sweep, quietly, when it stops', async () => {
    const world = await fakeService()
    const stop = new AbortController()
    await uncommitted(world, 'dead-process')
    world.files.delete = silence

    const sweeping = keepSweeping(world, stop.signal)
    stop.abort()
    await sweeping

    expect(world.warnings).toEqual([])
  })
})
