import { type Clock, systemClock } from '@testlevels/clock'
import { expect, onTestFinished, test } from 'vitest'
import { BusyError, TooLargeError } from '../../core/errors.ts'
import { processImage, saveToDisk, startThumbnailer } from '../../../test/real-thumbnailer.ts'
import { fixture, quarters } from '../../../test/sample-images.ts'

const DECODE_LIMIT_MS = 60_000
const neverAborted = () => new AbortController().signal
const smallPng = async () => saveToDisk(await quarters(8, 8).png().toBuffer())

/**
 * A clock that counts decodes. Each decode sets a timer when it starts, and cancels the timer when it ends.
 */
function observeDecodes(onStart: (expire: () => void) => void = () => {}) {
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

test('queues a burst of 10, and decodes no more at once than its concurrency', async () => {
  const { clock, decodes } = observeDecodes()
  const thumbnailer = startThumbnailer({ clock, concurrency: 1 })
  const path = await smallPng()

  await Promise.all(Array.from({ length: 10 }, () => thumbnailer.processImage(path, neverAborted())))

  expect(decodes).toEqual({ started: 10, running: 0, mostAtOnce: 1 })
})

test('rejects with a BusyError when the queue is full', async () => {
  const thumbnailer = startThumbnailer({ maxWaiting: 1 })
  const path = await smallPng()

  const outcomes = await Promise.allSettled(
    [1, 2, 3].map(() => thumbnailer.processImage(path, neverAborted())),
  )

  expect(outcomes).toMatchObject([
    { status: 'fulfilled' },
    { status: 'fulfilled' },
    { reason: expect.any(BusyError) },
  ])
})

test('decodes an image that needs much memory alone', async () => {
  const { clock, decodes } = observeDecodes()
  const thumbnailer = startThumbnailer({ clock, concurrency: 2 })
  const [wide, small] = [await saveToDisk(await quarters(70_000, 1).png().toBuffer()), await smallPng()]

  await Promise.all([wide, small].map((path) => thumbnailer.processImage(path, neverAborted())))

  expect(decodes).toMatchObject({ started: 2, mostAtOnce: 1 })
})

test('never decodes an upload that was aborted while it waited', async () => {
  const { clock, decodes } = observeDecodes()
  const thumbnailer = startThumbnailer({ clock })
  const path = await smallPng()
  const leaving = new AbortController()

  const first = thumbnailer.processImage(path, neverAborted())
  const second = thumbnailer.processImage(path, leaving.signal)
  leaving.abort(new Error('disconnected'))

  await expect(second).rejects.toThrow('disconnected')
  await first
  await thumbnailer.processImage(path, neverAborted())
  expect(decodes.started).toBe(2)
})

test.each([
  ['PNG', () => quarters().png().toBuffer()],
  ['HEIC', () => fixture('phone.heic')],
])('gives up on a %s at the time limit', async (_format, make) => {
  const { clock } = observeDecodes((expire) => expire())

  await expect(processImage(await make(), { clock })).rejects.toThrow(
    new TooLargeError('The image takes more than 60 s to decode.'),
  )
})

test('decodes HEIC in another thread, which `close` ends', async () => {
  const thumbnailer = startThumbnailer()
  const path = await saveToDisk(await fixture('phone.heic'))
  const started = new Promise<{ threadId: number }>((resolve) => {
    process.once('worker', resolve)
    onTestFinished(() => void process.off('worker', resolve))
  })

  const outcome = thumbnailer.processImage(path, neverAborted()).catch((error: unknown) => error)
  const worker = await started
  await thumbnailer.close()

  expect(worker.threadId).toBe(-1)
  expect(await outcome).toBeInstanceOf(BusyError)
  await expect(thumbnailer.processImage(path, neverAborted())).rejects.toThrow('shutting down')
})
