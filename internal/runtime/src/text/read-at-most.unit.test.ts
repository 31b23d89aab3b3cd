import { Readable } from 'node:stream'
import { expect, test } from 'vitest'
import { readAtMost } from './read-at-most.ts'

const sixBytes = () => Readable.from([Buffer.from('abc'), Buffer.from('def')])

test('reads a stream that is exactly as long as the limit', async () => {
  expect(await readAtMost(sixBytes(), 6)).toEqual(Buffer.from('abcdef'))
})

test('gives nothing of a stream that is one byte longer', async () => {
  expect(await readAtMost(sixBytes(), 5)).toBeUndefined()
})

test('closes a stream that is too long, without waiting for its end', async () => {
  const endless = new Readable({ read: () => endless.push('more') })

  await readAtMost(endless, 5)

  expect(endless.destroyed).toBe(true)
})
