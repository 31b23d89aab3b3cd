import { FakeClock } from '@testlevels/runtime/testing'
import { ImageService } from '../../src/core/image-service.ts'
import type { UserImages } from '../../src/core/user-images.ts'
import type { Limits, Dependencies } from '../../src/core/dependencies.ts'
import type { IncomingFile, UploadRequest } from '../../src/core/uploader.ts'
import { FakeCache } from '../../src/testing/fake-cache.ts'
import { FakeAuthenticator } from '../../src/testing/fake-authenticator.ts'
import { FakeMetadataStore } from '../../src/testing/fake-metadata-store.ts'
import { FakeFileStore } from '../../src/testing/fake-file-store.ts'
import { FakeTempStore } from '../../src/testing/fake-temp-store.ts'

export interface FakeService extends Dependencies {
  files: FakeFileStore
  cache: FakeCache
  clock: FakeClock
  service: ImageService
  /** Signed in with `good-token`. The token `other-token` belongs to another user. */
  userImages: UserImages
  warnings: string[]
  /** Counts what each store holds for that user. It starts as `NOTHING_STORED`. */
  storedCounts: () => Promise<typeof NOTHING_STORED>
}

export const THUMBNAIL: Uint8Array = new TextEncoder().encode('a thumbnail')
export const NOTHING_STORED = { images: 0, audit: 0, files: 0, cached: 0, temporary: 0, reserved: 0 }

/** The whole core on fakes. Everything succeeds, until a test breaks the one thing that it is about. */
export async function fakeService(limits: Partial<Limits> = {}): Promise<FakeService> {
  const clock = new FakeClock()
  const warnings: string[] = []
  const dependencies = {
    authenticator: new FakeAuthenticator({ 'good-token': 'owner-1', 'other-token': 'owner-2' }),
    files: new FakeFileStore(),
    cache: new FakeCache(),
    metadata: new FakeMetadataStore(clock),
    tempFiles: new FakeTempStore(clock),
    thumbnailer: {
      processImage: async () => ({ contentType: 'image/png', width: 4, height: 3, thumbnail: THUMBNAIL }),
    },
    writers: { self: 'this-process', hasEnded: (writer) => writer === 'dead-process' },
    clock,
    limits: { maxBytes: 1000, maxUploads: 10, ...limits },
    warn: (message) => void warnings.push(message),
  } satisfies Dependencies
  const service = new ImageService(dependencies)
  const { metadata, files, cache, tempFiles } = dependencies

  return {
    ...dependencies,
    service,
    userImages: await service.signIn('good-token'),
    warnings,
    storedCounts: async () => ({
      images: (await metadata.images.list('owner-1', { limit: 1000 })).items.length,
      audit: (await metadata.audit.list('owner-1', { limit: 1000 })).items.length,
      files: files.keys().length,
      cached: cache.keys().length,
      temporary: (await tempFiles.list()).length,
      reserved: (await metadata.images.reservations(1000)).length,
    }),
  }
}

/** An upload of `photo.png`, whose content is "a photo" unless `chunks` says otherwise. */
export function photo({
  name = 'photo.png',
  chunks = chunksOf('a ', 'photo'),
  signal = new AbortController().signal,
  key,
}: Partial<IncomingFile & UploadRequest> = {}): UploadRequest {
  return { open: async () => ({ name, chunks }), signal, key }
}

export async function* chunksOf(...texts: string[]): AsyncIterable<Uint8Array> {
  for (const text of texts) yield Buffer.from(text)
}
