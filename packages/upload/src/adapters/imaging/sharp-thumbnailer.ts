import { availableParallelism } from 'node:os'
import { type Clock, systemClock } from '@testlevels/runtime'
import sharp from 'sharp'
import { BusyError, TooLargeError } from '../../core/errors.ts'
import type { ProcessedImage, Thumbnailer } from '../../core/thumbnailer.ts'
import { decodeMemory } from './decode-memory.ts'
import { DecodeQueue } from './decode-queue.ts'
import { contentTypeOf } from './formats/formats.ts'
import { type Header, readHeader } from './header.ts'
import { type Deadline, makeThumbnail } from './make-thumbnail.ts'

/** The two steps that read a file. This class decides when each may run. */
interface Decoder {
  readHeader: typeof readHeader
  makeThumbnail: typeof makeThumbnail
}

export interface SharpThumbnailerOptions {
  maxPixels: number
  cores?: number
  clock?: Clock
  decoder?: Decoder
}

/** Each decode takes one of libuv's four threads, which all file access needs too. */
const MAX_DECODES = 2
/** The estimated memory that concurrent decodes may use. An image that needs more is decoded alone. */
const MEMORY_BYTES = 256 * 2 ** 20
const MAX_DECODE_BYTES = 2 * 2 ** 30
const WAITING = { maxWaiting: 200, maxWaitMs: 120_000 }
const MAX_DECODE_SECONDS = 60

/**
 * Makes thumbnails with sharp, a few at a time.
 *
 * @example
 * const thumbnailer = new SharpThumbnailer({ maxPixels: 250_000_000 })
 * const { width, height, thumbnail } = await thumbnailer.processImage('photo.heic', signal)
 * await thumbnailer.close()
 */
export class SharpThumbnailer implements Thumbnailer {
  readonly #maxPixels: number
  readonly #minWeight: number
  readonly #clock: Clock
  readonly #decoder: Decoder
  // Headers have a queue of their own, so that a refusal does not wait for other people's decodes.
  readonly #headers: DecodeQueue
  readonly #decodes: DecodeQueue
  readonly #inProgress = new Map<AbortController, Promise<unknown>>()
  #closed: BusyError | undefined

  constructor({
    maxPixels,
    cores = availableParallelism(),
    clock = systemClock,
    decoder = { readHeader, makeThumbnail },
  }: SharpThumbnailerOptions) {
    this.#maxPixels = maxPixels
    this.#minWeight = Math.floor(MEMORY_BYTES / Math.min(cores, MAX_DECODES))
    this.#clock = clock
    this.#decoder = decoder
    this.#headers = new DecodeQueue({ capacity: 1, ...WAITING }, clock)
    this.#decodes = new DecodeQueue({ capacity: MEMORY_BYTES, ...WAITING }, clock)
    // No file is decoded twice, and the cache would hold deleted files open.
    sharp.cache(false)
  }

  async processImage(path: string, signal: AbortSignal): Promise<ProcessedImage> {
    if (this.#closed) throw this.#closed
    signal.throwIfAborted()
    const job = new AbortController()
    const abort = (): void => job.abort(signal.reason)
    signal.addEventListener('abort', abort)
    // libvips cannot always be interrupted. On an abort this rejects at once, but the decode stays in the
    // queue's count until it ends.
    return new Promise<ProcessedImage>((resolve, reject) => {
      job.signal.addEventListener('abort', () => reject(job.signal.reason))
      const work: Promise<void> = this.#processImage(path, job).then(resolve, reject)
      this.#inProgress.set(
        job,
        work.finally(() => this.#inProgress.delete(job)),
      )
    }).finally(() => signal.removeEventListener('abort', abort))
  }

  /** Refuses what is waiting or being decoded with a `BusyError`, and resolves once no decoder runs. */
  async close(): Promise<void> {
    this.#closed = new BusyError('The service is shutting down. Try again shortly.')
    for (const job of this.#inProgress.keys()) job.abort(this.#closed)
    await Promise.all(this.#inProgress.values())
  }

  async #processImage(path: string, job: AbortController): Promise<ProcessedImage> {
    const header: Header = await this.#headers.run(1, job.signal, () => this.#decoder.readHeader(path))
    const { width, height } = header.metadata.autoOrient
    if (width * height > this.#maxPixels) {
      const limit = `${this.#maxPixels / 1e6} megapixels`
      throw new TooLargeError(`The image has ${width} x ${height} pixels, and the limit is ${limit}.`)
    }
    const weight: number = Math.max(this.#minWeight, decodeMemory(header))
    if (weight > MAX_DECODE_BYTES) {
      const image = `This ${header.format} image of ${width} x ${height} pixels`
      throw new TooLargeError(`${image} would take more than ${MAX_DECODE_BYTES / 2 ** 30} GiB to decode.`)
    }
    const thumbnail: Buffer = await this.#decodes.run(weight, job.signal, () =>
      this.#decode(path, header, job),
    )
    return { contentType: contentTypeOf(header.format), width, height, thumbnail }
  }

  #decode(path: string, header: Header, job: AbortController): Promise<Buffer> {
    const cancelTimer: () => void = this.#clock.after(MAX_DECODE_SECONDS * 1000, () =>
      job.abort(new TooLargeError(`The image takes more than ${MAX_DECODE_SECONDS} s to decode.`)),
    )
    // sharp gets one second more, so that the timer above fires first and gives the clearer message.
    const deadline: Deadline = { signal: job.signal, seconds: MAX_DECODE_SECONDS + 1 }
    return this.#decoder.makeThumbnail(path, header, deadline).finally(cancelTimer)
  }
}
