import type { LocalFile } from './file-store.ts'

export interface TempFile {
  id: string
  writer: string
  /** The time since it was last written to. */
  ageMs: number
}

/** Holds uploads on the local disk while they arrive and are decoded, so that memory does not have to. */
export interface TempStore {
  /** Passes on an error of `chunks` as it is. What was written until then stays, to be removed. */
  write(id: string, writer: string, chunks: AsyncIterable<Uint8Array>): Promise<LocalFile>
  /** Succeeds also when there is no such file. */
  remove(id: string, writer: string): Promise<void>
  list(): Promise<TempFile[]>
}
