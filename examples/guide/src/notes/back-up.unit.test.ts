import { expect, test, vi } from 'vitest'
import { backUp } from './back-up.ts'

const now = () => new Date('2026-03-14T09:00:00Z')

test('writes nothing when there are no notes', async () => {
  const disk = { write: vi.fn() }

  await backUp([], { disk, now })

  expect(disk.write).not.toHaveBeenCalled()
})

class FakeDisk {
  files: Record<string, string> = {}

  async write(path: string, text: string) {
    this.files[path] = text
  }
}

test("writes the notes to today's file, and keeps older files", async () => {
  const disk = new FakeDisk()
  disk.files['2026-03-13.txt'] = 'milk'

  await backUp(['milk', 'eggs'], { disk, now })

  expect(disk.files).toEqual({ '2026-03-13.txt': 'milk', '2026-03-14.txt': 'milk\neggs' })
})

test('fails when the disk is full', async () => {
  const disk = new FakeDisk()
  disk.write = () => Promise.reject(new Error('no space left'))

  await expect(backUp(['milk'], { disk, now })).rejects.toThrow('no space left')
})
