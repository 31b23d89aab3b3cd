import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import type { LocalFile } from '../core/file-store.ts'
import type { Spool } from '../core/spool.ts'

const chunks = (...parts: string[]): Readable => Readable.from(parts.map((part) => Buffer.from(part)))

/** What every `Spool` must do. `create` returns an empty one. */
export function spoolSuite(create: () => Spool | Promise<Spool>): void {
  const id: string = randomUUID()

  test('gives back what it received, with its size in bytes', async () => {
    const spool: Spool = await create()

    const file: LocalFile = await spool.receive(id, 'writer-1', chunks('写', '真'))

    expect([await text(file.read()), file.bytes]).toEqual(['写真', 6])
  })

  test('lists a file until it is removed', async () => {
    const spool: Spool = await create()
    await spool.receive(id, 'writer-1', chunks('a'))
    expect(await spool.entries()).toEqual([{ id, writer: 'writer-1', ageMs: expect.any(Number) }])

    await spool.remove(id, 'writer-1')

    expect(await spool.entries()).toEqual([])
  })

  test("passes on the sender's error, and leaves the file to be removed", async () => {
    const spool: Spool = await create()
    const hungUp = new Error('hung up')
    async function* breaking(): AsyncIterable<Uint8Array> {
      yield Buffer.from('half')
      throw hungUp
    }

    await expect(spool.receive(id, 'writer-1', breaking())).rejects.toBe(hungUp)

    expect(await spool.entries()).toMatchObject([{ id }])
  })

  test('removes a file that it does not have without complaint', async () => {
    const spool: Spool = await create()

    await spool.remove(id, 'writer-1')

    expect(await spool.entries()).toEqual([])
  })
}
