/**
 * Caches thumbnails, to save a read from the file store. It may drop an entry or miss a delete, so the
 * service never asks it whether an image exists.
 */
export interface Cache {
  get(key: string): Promise<Uint8Array | undefined>
  set(key: string, value: Uint8Array): Promise<void>
  delete(key: string): Promise<void>
}
