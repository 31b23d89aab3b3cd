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

test('replaces an old address', async () => {
  const files = memoryFiles({ 'ip.txt': '198.51.100.1\n' })

  expect(await saveAddress('ip.txt', { getAddress, files })).toBe(true)

  expect(files.contents).toEqual({ 'ip.txt': '203.0.113.7\n' })
})

test('does not write when the file has the address already', async () => {
  const files = memoryFiles({ 'ip.txt': '203.0.113.7\n' })

  expect(await saveAddress('ip.txt', { getAddress, files })).toBe(false)

  expect(files.writes).toEqual([])
})

test('keeps the old address when the lookup fails', async () => {
  const files = memoryFiles({ 'ip.txt': '198.51.100.1\n' })
  const offline = () => Promise.reject(new Error('offline'))

  await expect(saveAddress('ip.txt', { getAddress: offline, files })).rejects.toThrow('offline')

  expect(files.contents).toEqual({ 'ip.txt': '198.51.100.1\n' })
})

test('rejects when the write fails', async () => {
  const files = { ...memoryFiles(), write: () => Promise.reject(new Error('disk full')) }

  await expect(saveAddress('ip.txt', { getAddress, files })).rejects.toThrow('disk full')
})
