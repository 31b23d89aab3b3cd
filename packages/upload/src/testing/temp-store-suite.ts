import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import type { LocalFile } from '../core/file-store.ts'
import type { TempFile, TempStore } from '../core/temp-store.ts'
import { type Test } from './suite.ts'

const chunks = (...parts: string[]): Readable => Readable.from(parts.map((part) => Buffer.from(part)))

/** What every `TempStore` must do. `create` returns an empty one. */
export function tempStoreSuite(test: Test, create: () => TempStore | Promise<TempStore>): void {
  const id: string = randomUUID()

  test('reads back what was written, with its size in bytes', async () => {
    const tempFiles: TempStore = await create()

    const file: LocalFile = await tempFiles.write(id, 'writer-1', chunks('写', '真'))

    assert.equal(await text(file.read()), '写真')
    assert.equal(file.bytes, 6)
  })

  test('writes a large file whole, though each chunk is overwritten by the next', async () => {
    const tempFiles: TempStore = await create()
    const [letters, chunk] = [['a', 'b', 'c'], Buffer.alloc(400_001)]
    async function* overwriting(): AsyncIterable<Uint8Array> {
      for (const letter of letters) yield chunk.fill(letter)
    }

    const file: LocalFile = await tempFiles.write(id, 'writer-1', overwriting())

    assert.ok((await text(file.read())) === letters.map((letter) => letter.repeat(chunk.length)).join(''))
  })

  test('lists a file until it is removed', async () => {
    const tempFiles: TempStore = await create()
    await tempFiles.write(id, 'writer-1', chunks('a'))
    const listed: TempFile[] = await tempFiles.list()
    assert.deepEqual(
      listed.map((file) => ({ ...file, ageMs: typeof file.ageMs })),
      [{ id, writer: 'writer-1', ageMs: 'number' }],
    )

    await tempFiles.remove(id, 'writer-1')

    assert.deepEqual(await tempFiles.list(), [])
  })

  test("rejects with the stream's own error, and keeps the partial file", async () => {
    const tempFiles: TempStore = await create()
    const disconnected = new Error('disconnected')
    async function* breaking(): AsyncIterable<Uint8Array> {
      yield Buffer.from('half')
      throw disconnected
    }

    await assert.rejects(tempFiles.write(id, 'writer-1', breaking()), (error) => error === disconnected)

    assert.deepEqual(
      (await tempFiles.list()).map((file) => file.id),
      [id],
    )
  })

  test('succeeds in removing a file that does not exist', async () => {
    const tempFiles: TempStore = await create()

    await tempFiles.remove(id, 'writer-1')

    assert.deepEqual(await tempFiles.list(), [])
  })
}
