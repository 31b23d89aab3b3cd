import type { Clock } from '@testlevels/clock'
import type { Cache } from './cache.ts'
import type { Authenticator } from './authenticator.ts'
import type { MetadataStore } from './metadata-store.ts'
import type { FileStore } from './file-store.ts'
import type { TempStore } from './temp-store.ts'
import type { Thumbnailer } from './thumbnailer.ts'

/** Tells the processes that write files apart. */
export interface Writers {
  /** The name of this process. */
  self: string
  /** True only if that is certain, which it cannot be of a process on another machine. */
  hasEnded(writer: string): boolean
}

export interface Limits {
  maxBytes: number
  /** How many uploads may be under way at once. */
  maxUploads: number
}

/** Everything that the core is handed. */
export interface Dependencies {
  authenticator: Authenticator
  files: FileStore
  cache: Cache
  metadata: MetadataStore
  tempFiles: TempStore
  thumbnailer: Thumbnailer
  writers: Writers
  clock: Clock
  limits: Limits
  /** Reports a failure that the caller does not need to hear of. */
  warn: (message: string, cause: unknown) => void
}
