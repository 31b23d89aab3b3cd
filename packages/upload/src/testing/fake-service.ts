import { Readable } from 'node:stream'
import { FakeClock } from '@testlevels/clock/testing'
import { ImageService } from '../core/image-service.ts'
import type { Library } from '../core/library.ts'
import type { Limits, Parts } from '../core/parts.ts'
import type { UploadRequest } from '../core/uploader.ts'
import { FakeCache } from './fake-cache.ts'
import { FakeCallers } from './fake-callers.ts'
import { FakeCatalog } from './fake-catalog.ts'
import { FakeFileStore } from './fake-file-store.ts'
import { FakeSpool } from './fake-spool.ts'

export interface FakeService extends Parts {
  files: FakeFileStore
  cache: FakeCache
  clock: FakeClock
  service: ImageService
  /** The library of the owner of `good-token`. `other-token` has another owner. */
  library: Library
  warnings: string[]
  /** All that exists anywhere of that owner's uploads. It is `NOTHING` to begin with. */
  traces: () => Promise<typeof NOTHING>
}

export const THUMBNAIL: Uint8Array = new TextEncoder().encode('a thumbnail')
export const NOTHING = { images: 0, audit: 0, files: 0, cached: 0, spooled: 0, reserved: 0 }

/** The whole core on fakes, set up so that everything succeeds. A test breaks the one thing that it is about. */
export async function fakeService(limits: Partial<Limits> = {}): Promise<FakeService> {
  const clock = new FakeClock()
  const warnings: string[] = []
  const parts = {
    callers: new FakeCallers({ 'good-token': 'owner-1', 'other-token': 'owner-2' }),
    files: new FakeFileStore(),
    cache: new FakeCache(),
    catalog: new FakeCatalog(() => clock.now()),
    spool: new FakeSpool(() => clock.now()),
    thumbnailer: {
      examine: async () => ({ contentType: 'image/png', width: 4, height: 3, thumbnail: THUMBNAIL }),
    },
    writers: { self: 'this-process', hasEnded: (writer) => writer === 'dead-process' },
    clock,
    limits: { maxBytes: 1000, maxUploads: 10, ...limits },
    warn: (message) => void warnings.push(message),
  } satisfies Parts
  const service = new ImageService(parts)
  const { catalog, files, cache, spool } = parts

  return {
    ...parts,
    service,
    library: await service.signIn('good-token'),
    warnings,
    traces: async () => ({
      images: (await catalog.records.list('owner-1', { limit: 1000 })).items.length,
      audit: (await catalog.audit.list('owner-1', { limit: 1000 })).items.length,
      files: files.keys().length,
      cached: cache.keys().length,
      spooled: (await spool.entries()).length,
      reserved: (await catalog.records.reservations(1000)).length,
    }),
  }
}

/** An upload of `photo.png`, whose content is "a photo" unless `chunks` says otherwise. */
export function photo({
  name = 'photo.png',
  chunks = Readable.from([Buffer.from('a '), Buffer.from('photo')]),
  signal = new AbortController().signal,
}: { name?: string; chunks?: AsyncIterable<Uint8Array>; signal?: AbortSignal } = {}): UploadRequest {
  return { open: async () => ({ name, chunks }), signal }
}
