import { createReadStream, existsSync } from 'node:fs'
import { mkdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { UnavailableError } from '../core/errors.ts'
import { fileStoreSuite } from '../testing/file-store-suite.ts'
import { DiskStore } from './disk-store.ts'

fileStoreSuite(test, async () => new DiskStore(join(await scratchFolder(), 'not/made/yet')))

test('keeps a stored file after its temporary source is removed', async () => {
  const root = await scratchFolder()
  const path = join(root, 'upload.part')
  await writeFile(path, 'a photo')

  await new DiskStore(root).put('originals/1', { path, bytes: 7, read: () => createReadStream(path) })
  await rm(path)

  expect(await readFile(join(root, 'originals/1'), 'utf8')).toBe('a photo')
})

test('lets no other user read what it stores', async () => {
  const root = await scratchFolder()

  await new DiskStore(root).put('thumbnails/1.webp', Buffer.from('private'))

  expect((await stat(join(root, 'thumbnails'))).mode & 0o777).toBe(0o700)
  expect((await stat(join(root, 'thumbnails/1.webp'))).mode & 0o777).toBe(0o600)
})

test('reports a full disk as an outage', async ({ skip }) => {
  skip(!existsSync('/dev/full'), 'this system has no /dev/full, the device that is always full')
  const root = await scratchFolder()
  await mkdir(join(root, 'thumbnails'))
  await symlink('/dev/full', join(root, 'thumbnails/1.webp'))

  await expect(new DiskStore(root).put('thumbnails/1.webp', Buffer.from('x'))).rejects.toMatchObject({
    name: 'UnavailableError',
    message: 'The disk is full.',
  })
})

test('reports an outage, not a missing file, when its folder cannot be used', async () => {
  const root = join(await scratchFolder(), 'a-file')
  await writeFile(root, '')
  const files = new DiskStore(root)

  await expect(files.put('originals/1', Buffer.from('x'))).rejects.toThrow(UnavailableError)
  await expect(files.get('originals/1')).rejects.toThrow(UnavailableError)
  await expect(files.delete('originals/1')).rejects.toThrow(UnavailableError)
})
