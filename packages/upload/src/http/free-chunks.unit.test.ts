import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { freeAfterReading } from './free-chunks.ts'

async function sizesWhileRead(chunks: Uint8Array[]) {
  const sizes: number[] = []
  for await (const chunk of freeAfterReading(Readable.from(chunks))) sizes.push(chunk.length)
  return sizes
}

test('frees a chunk once it has been read', async () => {
  const chunk = new Uint8Array(65_536)

  expect(await sizesWhileRead([chunk])).toEqual([65_536])

  expect(chunk.buffer.byteLength).toBe(0)
})

test('does not free memory that another chunk shares', async () => {
  const both = new Uint8Array(65_536)

  expect(await sizesWhileRead([both.subarray(0, 60_000), both.subarray(60_000)])).toEqual([60_000, 5536])
})

test('does not free a small chunk, which its source may use again', async () => {
  const reused = new Uint8Array(40)

  expect(await sizesWhileRead([reused, reused])).toEqual([40, 40])
})
