import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import type { FileStore, LocalFile, StoredFile } from '../core/file-store.ts'

const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))

// No file is at this path, so a store has to read the stream.
const streamed = (bytes: number, chunks: Iterable<Buffer>): LocalFile => ({
  path: '',
  bytes,
  read: () => Readable.from(chunks),
})

async function read(files: FileStore, key: string): Promise<Buffer | undefined> {
  const file: StoredFile | undefined = await files.get(key)
  if (!file) return undefined
  const content: Buffer = await buffer(file.stream)
  expect(file.bytes).toBe(content.length)
  return content
}

/**
 * What every `FileStore` must do. `create` returns an empty one.
 *
 * @example
 * fileStoreSuite(() => new FakeFileStore())
 */
export function fileStoreSuite(create: () => FileStore | Promise<FileStore>): void {
  test('gives back every byte value unchanged', async () => {
    const files: FileStore = await create()

    await files.put('thumbnails/1.webp', EVERY_BYTE)

    expect(await read(files, 'thumbnails/1.webp')).toEqual(EVERY_BYTE)
  })

  test('stores a stream of several megabytes whole and in order', async () => {
    const files: FileStore = await create()
    const chunks: Buffer[] = [1, 2, 3].map((fill) => Buffer.alloc(1_000_000, fill))

    await files.put('originals/1', streamed(3_000_000, chunks))

    expect((await read(files, 'originals/1'))?.equals(Buffer.concat(chunks))).toBe(true)
  })

  test('rejects a stream that breaks off, and can then delete what there is of it', async () => {
    const files: FileStore = await create()
    function* breaking(): Iterable<Buffer> {
      yield EVERY_BYTE
      throw new Error('read error')
    }

    await expect(files.put('originals/1', streamed(512, breaking()))).rejects.toThrow(Error)
    await files.delete('originals/1')

    expect(await files.get('originals/1')).toBeUndefined()
  })

  test('deletes the one file and no other', async () => {
    const files: FileStore = await create()
    await files.put('originals/1', Buffer.from('deleted'))
    await files.put('originals/10', Buffer.from('kept'))

    await files.delete('originals/1')

    expect(await files.get('originals/1')).toBeUndefined()
    expect(await read(files, 'originals/10')).toEqual(Buffer.from('kept'))
  })

  test('has nothing under a key that was never put, and deletes it without complaint', async () => {
    const files: FileStore = await create()

    await files.delete('originals/unknown')

    expect(await files.get('originals/unknown')).toBeUndefined()
  })
}
