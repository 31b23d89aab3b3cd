import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { decodeHeic } from './decode-heic.ts'
import { libheifCode } from './libheif-code.ts'

// The service calls this in a worker thread. `thumbnails.integration.test.ts` goes through that thread.
test.each([
  ['README.md', /ftyp|invalid input/i],
  ['p3-by-code.avif', /plugin|unsupported/i],
])("gives the decoder's reason for refusing %s", (name, reason) => {
  const path = fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url))

  expect(decodeHeic({ path, channels: 3, code: libheifCode() })).toEqual({
    refusal: expect.stringMatching(reason),
  })
})
