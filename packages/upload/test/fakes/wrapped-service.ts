import { createHash } from 'node:crypto'
import type { Readable } from 'node:stream'
import type { Wrap } from '@testlevels/harness/intercept'
import type { Dependencies } from '../../src/core/dependencies.ts'
import type { LocalFile } from '../../src/core/file-store.ts'
import { ImageService } from '../../src/core/image-service.ts'
import type { Tables } from '../../src/core/metadata-store.ts'
import type { UploadRequest } from '../../src/core/uploader.ts'
import type { UserImages } from '../../src/core/user-images.ts'
import { chunksOf, type FakeService, photo } from './fake-service.ts'

/** As `text` of node:stream/consumers, at a fraction of its cost. The tests here read thousands of streams. */
function text(stream: Readable): Promise<string> {
  let content = ''
  return new Promise((resolve, reject) => {
    stream
      .on('data', (chunk) => (content += chunk))
      .on('end', () => resolve(content))
      .on('error', reject)
  })
}

/** An upload that has the name of every other, and content of its own. */
export function photoOf(content: string, key?: string): UploadRequest {
  return { ...photo({ chunks: chunksOf(...content.split('')) }), key }
}

/**
 * A service on these fakes whose calls go through `wrap`, and whose thumbnails differ as the photos do. The fake
 * does not isolate transactions, so a test of races takes each as one step, with `splitTransactions` off.
 */
export function wrappedService(
  fakes: FakeService,
  wrap: Wrap = (_name, dependency) => dependency,
  { splitTransactions = false } = {},
): Dependencies & { service: ImageService } {
  const received = new Map<string, LocalFile>()
  const tables: Tables = {
    images: wrap('images', fakes.metadata.images),
    audit: wrap('audit', fakes.metadata.audit),
  }
  const dependencies: Dependencies = {
    ...fakes,
    files: wrap('files', fakes.files),
    cache: wrap('cache', fakes.cache),
    metadata: {
      ...tables,
      transaction: (work) =>
        wrap('metadata', fakes.metadata).transaction((own) => work(splitTransactions ? tables : own)),
    },
    tempFiles: wrap<Dependencies['tempFiles']>('tempFiles', {
      list: () => fakes.tempFiles.list(),
      remove: (id, writer) => fakes.tempFiles.remove(id, writer),
      write: (...args) =>
        fakes.tempFiles.write(...args).then((file) => (received.set(file.path, file), file)),
    }),
    thumbnailer: wrap('thumbnailer', {
      async processImage(path: string) {
        const content: string = await text((received.get(path) as LocalFile).read())
        return { contentType: 'image/png', width: 4, height: 3, thumbnail: Buffer.from(`small ${content}`) }
      },
    }),
  }
  return { ...dependencies, service: new ImageService(dependencies) }
}

/** The content of an image. It says so if the thumbnail or the hash is that of another. */
export async function contentOf(userImages: UserImages, id: string): Promise<string> {
  const { image, original, thumbnail } = await userImages.find(id)
  const small = String(Buffer.from(await thumbnail()))
  const content: string = await text((await original()).stream)
  const isWhole: boolean =
    small === `small ${content}` && image.sha256 === createHash('sha256').update(content).digest('hex')
  return isWhole ? content : `${content}, with the thumbnail or the hash of another`
}

/** The contents of all of an owner's images, newest first. */
export async function albumOf(userImages: UserImages): Promise<string[]> {
  const { items } = await userImages.list({ limit: 100 })
  return Promise.all(items.map(({ id }) => contentOf(userImages, id)))
}
