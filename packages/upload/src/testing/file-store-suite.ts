import assert from 'node:assert/strict'
import { Readable } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import type { FileStore, LocalFile, StoredFile } from '../core/file-store.ts'
import { type SuiteArguments, type Test, withTestFunction } from './suite.ts'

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
  assert.equal(file.bytes, content.length)
  return content
}

/**
 * What every `FileStore` must do. `create` returns an empty one.
 *
 * @example
 * fileStoreSuite(test, () => new FakeFileStore())
 */
export function fileStoreSuite(test: Test, create: () => FileStore | Promise<FileStore>): void
/** @deprecated Pass your runner's `test` first: `fileStoreSuite(test, create)`. */
export function fileStoreSuite(create: () => FileStore | Promise<FileStore>): void
export function fileStoreSuite(...args: SuiteArguments<() => FileStore | Promise<FileStore>>): void {
  const [test, create] = withTestFunction(args)

  test('gives back every byte value unchanged', async () => {
    const files: FileStore = await create()

    await files.put('thumbnails/1.webp', EVERY_BYTE)

    assert.deepEqual(await read(files, 'thumbnails/1.webp'), EVERY_BYTE)
  })

  test('stores a stream of several megabytes whole and in order', async () => {
    const files: FileStore = await create()
    const chunks: Buffer[] = [1, 2, 3].map((fill) => Buffer.alloc(1_000_000, fill))

    await files.put('originals/1', streamed(3_000_000, chunks))

    assert.equal((await read(files, 'originals/1'))?.equals(Buffer.concat(chunks)), true)
  })

  test('rejects a stream that fails part way, and can delete the partial file', async () => {
    const files: FileStore = await create()
    function* breaking(): Iterable<Buffer> {
      yield EVERY_BYTE
      throw new Error('read error')
    }

    await assert.rejects(files.put('originals/1', streamed(512, breaking())))
    await files.delete('originals/1')

    assert.equal(await files.get('originals/1'), undefined)
  })

  test('deletes the one file and no other', async () => {
    const files: FileStore = await create()
    await files.put('originals/1', Buffer.from('deleted'))
    await files.put('originals/10', Buffer.from('kept'))

    await files.delete('originals/1')

    assert.equal(await files.get('originals/1'), undefined)
    assert.deepEqual(await read(files, 'originals/10'), Buffer.from('kept'))
  })

  test('succeeds in deleting a key that was never stored', async () => {
    const files: FileStore = await create()

    await files.delete('originals/unknown')

    assert.equal(await files.get('originals/unknown'), undefined)
  })
}
