import { expect, test } from 'vitest'
import { saveAddress } from './address-file.ts'

/** A fake disk. `contents` has the text of each path, and `writes` the path of each write. */
function memoryFiles(contents: Record<string, string> = {}) {
  const writes: string[] = []
  return {
    contents,
    writes,
    read: async (path: string) => contents[path],
    async write(path: string, text: string) {
      writes.push(path)
      contents[path] = text
    },
  }
}

const getAddress = async () => '203.0.113.7'

test('writes the address to a new file', async () => {
  const files = memoryFiles()

  expect(await saveAddress('ip.txt', { getAddress, files })).toBe(true)

  expect(files.contents).toEqual({ 'ip.txt': '203.0.113.7\n' })
})

test.todo('replaces an old address')

// Go on with the README's other rules.
