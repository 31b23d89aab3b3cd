import type { LocalFile } from './file-store.ts'

export interface TempFile {
  id: string
  writer: string
  /** The time since it was last written to. */
  ageMs: number
}

/**
 * Holds uploads in temporary files while they arrive and are decoded, so that they need not fit in memory.
 */
export interface TempStore {
  /**
   * Keeps no chunk once it has asked for the next. If `chunks` fails, rejects with the same error and leaves
   * the partial file for the caller to remove.
   */
  write(id: string, writer: string, chunks: AsyncIterable<Uint8Array>): Promise<LocalFile>
  /** Succeeds also when there is no such file. */
  remove(id: string, writer: string): Promise<void>
  list(): Promise<TempFile[]>
}
