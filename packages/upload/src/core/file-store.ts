import type { Readable } from 'node:stream'

/** What to store: bytes in memory, or a file on the local disk. */
export type Content = Uint8Array | LocalFile

export interface LocalFile {
  path: string
  bytes: number
  read(): Readable
}

export interface StoredFile {
  bytes: number
  /** Read it to its end, or destroy it. */
  stream: Readable
}

/** Stores files under keys such as `originals/<id>`. Rejects with an `UnavailableError` when down or full. */
export interface FileStore {
  /** Resolves once the file would survive a crash. A key is written once. */
  put(key: string, content: Content): Promise<void>
  /** `expectedBytes` is the size that was put, for a store whose server may not tell it. */
  get(key: string, expectedBytes?: number): Promise<StoredFile | undefined>
  /** Succeeds also when there is no such file. */
  delete(key: string): Promise<void>
}
