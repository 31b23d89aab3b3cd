import { randomUUID } from 'node:crypto'
import { BusyError } from './errors.ts'
import { displayName } from './file-name.ts'
import type { LocalFile } from './file-store.ts'
import { type Image, thumbnailKey } from './image.ts'
import { type Accepted, keep } from './keep.ts'
import { Meter } from './meter.ts'
import type { Parts } from './parts.ts'

export interface IncomingFile {
  name: string
  chunks: AsyncIterable<Uint8Array>
}

export interface UploadRequest {
  /** Starts to read the body. It is not called for an upload that is refused anyway. */
  open: () => Promise<IncomingFile>
  /** Aborts when the client has gone. */
  signal: AbortSignal
}

/** Takes in uploads, a limited number at a time. */
export class Uploader {
  readonly #parts: Parts
  readonly #underWay = new Set<Promise<Image>>()

  constructor(parts: Parts) {
    this.#parts = parts
  }

  async upload(owner: string, request: UploadRequest): Promise<Image> {
    const { limits, spool, writers, warn } = this.#parts
    if (this.#underWay.size >= limits.maxUploads) {
      throw new BusyError(
        `Too many uploads are under way (the limit is ${limits.maxUploads}). Try again shortly.`,
      )
    }
    const id: string = randomUUID()
    const upload: Promise<Image> = this.#process(owner, id, request).finally(async () => {
      await spool
        .remove(id, writers.self)
        .catch((cause) => warn(`Left the temporary file of upload ${id} to a sweep`, cause))
      this.#underWay.delete(upload)
    })
    this.#underWay.add(upload)
    return upload
  }

  async idle(): Promise<void> {
    await Promise.allSettled(this.#underWay)
  }

  async #process(owner: string, id: string, { open, signal }: UploadRequest): Promise<Image> {
    const { cache, limits, spool, thumbnailer, writers } = this.#parts
    const { name, chunks } = await open()
    const meter = new Meter(limits.maxBytes)
    const original: LocalFile = await spool.receive(id, writers.self, meter.pass(chunks))
    const { contentType, width, height, thumbnail } = await thumbnailer.examine(original.path, signal)
    const details: Accepted['details'] = {
      id,
      name: displayName(name),
      contentType,
      bytes: original.bytes,
      width,
      height,
      sha256: meter.sha256(),
    }
    const image: Image = await keep({ owner, details, original, thumbnail }, signal, this.#parts)
    await cache.set(thumbnailKey(id), thumbnail)
    return image
  }
}
