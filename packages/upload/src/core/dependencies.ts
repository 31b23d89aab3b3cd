import type { Clock } from '@testlevels/runtime'
import type { Cache } from './cache.ts'
import type { Authenticator } from './authenticator.ts'
import type { MetadataStore } from './metadata-store.ts'
import type { FileStore } from './file-store.ts'
import type { TempStore } from './temp-store.ts'
import type { Thumbnailer } from './thumbnailer.ts'

/** Identifies the processes that write files, so that a sweep can tell whether one has crashed. */
export interface Writers {
  /** The name of this process. */
  self: string
  /** True only if the process has certainly ended. So it is always false for one on another machine. */
  hasEnded(writer: string): boolean
}

export interface Limits {
  maxBytes: number
  /** How many uploads may be in progress at once. */
  maxUploads: number
}

/** Everything that the core needs from outside. */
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
  /** Logs a failure that does not fail the request. */
  warn: (message: string, cause: unknown) => void
}
