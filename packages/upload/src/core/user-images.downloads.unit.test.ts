import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { fakeService, photo } from '../../test/fake-service.ts'

/** The original of "a photo", from a store that sends `content` and cannot tell its size. */
async function originalFrom(content: string) {
  const { userImages, files } = await fakeService()
  const { id } = await userImages.upload(photo())
  Object.assign(files, {
    get: async (_key: string, bytes: number) => ({ bytes, stream: Readable.from([Buffer.from(content)]) }),
  })
  return (await userImages.find(id)).original()
}

test('tells the store what size the original has', async () => {
  expect(await originalFrom('a photo')).toMatchObject({ bytes: 7 })
})

test('fails a download that ends early without an error', async () => {
  const { stream } = await originalFrom('a ph')

  await expect(text(stream)).rejects.toThrow('The file store sent 4 bytes of a file of 7.')
})
