import { type Clock, systemClock } from '@testlevels/clock'
import { expect, onTestFinished, test } from 'vitest'
import { BusyError, TooLargeError } from '../../core/errors.ts'
import { examine, saved, startThumbnailer } from './examine-bytes.ts'
import { fixture, quarters } from './sample-images.ts'

const DECODE_LIMIT_MS = 60_000
const staying = () => new AbortController().signal
const smallPng = async () => saved(await quarters(8, 8).png().toBuffer())

/** A decode sets its time limit when it starts and cancels it when it ends, so the clock can watch both. */
function watchDecodes(onStart: (expire: () => void) => void = () => {}) {
  const decodes = { started: 0, running: 0, mostAtOnce: 0 }
  const clock: Clock = {
    ...systemClock,
    after(ms, expire) {
      if (ms !== DECODE_LIMIT_MS) return systemClock.after(ms, expire)
      decodes.started++
      decodes.mostAtOnce = Math.max(decodes.mostAtOnce, ++decodes.running)
      queueMicrotask(() => onStart(expire))
      return () => (decodes.running -= 1)
    },
  }
  return { clock, decodes }
}

test('queues a burst of 50, and decodes no more at once than it may', async () => {
  const { clock, decodes } = watchDecodes()
  const thumbnailer = startThumbnailer({ clock, concurrency: 1 })
  const path = await saved(await quarters(160, 160).png().toBuffer())

  await Promise.all(Array.from({ length: 50 }, () => thumbnailer.examine(path, staying())))

  expect(decodes).toEqual({ started: 50, running: 0, mostAtOnce: 1 })
})

test('refuses what does not fit the queue as busy', async () => {
  const thumbnailer = startThumbnailer({ maxWaiting: 1 })
  const path = await smallPng()

  const outcomes = await Promise.allSettled([1, 2, 3].map(() => thumbnailer.examine(path, staying())))

  expect(outcomes).toMatchObject([
    { status: 'fulfilled' },
    { status: 'fulfilled' },
    { reason: expect.any(BusyError) },
  ])
})

test('decodes an image that needs much memory alone', async () => {
  const { clock, decodes } = watchDecodes()
  const thumbnailer = startThumbnailer({ clock, concurrency: 2 })
  const [wide, small] = [await saved(await quarters(70_000, 1).png().toBuffer()), await smallPng()]

  await Promise.all([wide, small].map((path) => thumbnailer.examine(path, staying())))

  expect(decodes).toMatchObject({ started: 2, mostAtOnce: 1 })
})

test('never decodes an upload that was aborted while it waited', async () => {
  const { clock, decodes } = watchDecodes()
  const thumbnailer = startThumbnailer({ clock })
  const path = await smallPng()
  const leaving = new AbortController()

  const first = thumbnailer.examine(path, staying())
  const second = thumbnailer.examine(path, leaving.signal)
  leaving.abort(new Error('hung up'))

  await expect(second).rejects.toThrow('hung up')
  await first
  await thumbnailer.examine(path, staying())
  expect(decodes.started).toBe(2)
})

test.each([
  ['PNG', () => quarters().png().toBuffer()],
  ['HEIC', () => fixture('phone.heic')],
])('gives up on a %s at the time limit', async (_format, make) => {
  const { clock } = watchDecodes((expire) => expire())

  await expect(examine(await make(), { clock })).rejects.toThrow(
    new TooLargeError('The image takes more than 60 s to decode.'),
  )
})

test('decodes HEIC in another thread, which `close` ends', async () => {
  const thumbnailer = startThumbnailer()
  const path = await saved(await fixture('phone.heic'))
  const started = new Promise<{ threadId: number }>((resolve) => {
    process.once('worker', resolve)
    onTestFinished(() => void process.off('worker', resolve))
  })

  const outcome = thumbnailer.examine(path, staying()).catch((error: unknown) => error)
  const worker = await started
  await thumbnailer.close()

  expect(worker.threadId).toBe(-1)
  expect(await outcome).toBeInstanceOf(BusyError)
  await expect(thumbnailer.examine(path, staying())).rejects.toThrow('shutting down')
})
