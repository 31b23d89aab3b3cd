import { createReadStream, existsSync } from 'node:fs'
import { type FileHandle, mkdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fileHandlePrototype } from '../../../test/fakes/file-handles.ts'
import { UnavailableError } from '../../core/errors.ts'
import { fileStoreSuite } from '../../testing/file-store-suite.ts'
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

test('links a local file, so that an original is not written twice', async () => {
  const root = await scratchFolder()
  const path = join(root, 'upload.part')
  await writeFile(path, 'a photo')

  await new DiskStore(root).put('linked', { path, bytes: 7, read: () => createReadStream(path) })

  expect((await stat(join(root, 'linked'))).ino).toBe((await stat(path)).ino)
})

test('lets no other user read the copy of a file that it cannot link', async () => {
  const root = await scratchFolder()
  const original = { path: 'on another disk', bytes: 7, read: () => Readable.from(['a photo']) }

  await new DiskStore(root).put('copied', original)

  expect((await stat(join(root, 'copied'))).mode & 0o777).toBe(0o600)
})

// No test can cut the power, so here the call is the outcome.
describe('flushing', () => {
  async function spyOnSync() {
    const sync = vi.spyOn(await fileHandlePrototype(), 'sync')
    onTestFinished(() => sync.mockRestore())
    return sync
  }

  test('covers a file, its folder, and the folder above each that it has made', async () => {
    const [parent, sync] = [await scratchFolder(), await spyOnSync()]
    const files = new DiskStore(join(parent, 'files'))
    const flushed = new Set<number>()
    sync.mockImplementation(async function (this: FileHandle) {
      flushed.add((await this.stat()).ino)
    })
    const inodesOf = async (...paths: string[]) =>
      new Set(await Promise.all(paths.map(async (path) => (await stat(join(parent, path))).ino)))

    await files.put('originals/1', Buffer.from('x'))
    expect(flushed).toEqual(await inodesOf('files/originals/1', 'files/originals', 'files', '.'))

    flushed.clear()
    await files.put('originals/2', { path: '', bytes: 1, read: () => Readable.from(['x']) })
    expect(flushed).toEqual(await inodesOf('files/originals/2', 'files/originals'))
  })

  test('leaves no file open', async () => {
    const [root, sync] = [await scratchFolder(), await spyOnSync()]

    await new DiskStore(root).put('originals/1', Buffer.from('x'))

    // A file that is closed has the descriptor -1.
    expect(new Set(sync.mock.contexts.map((file) => (file as FileHandle).fd))).toEqual(new Set([-1]))
  })

  test('covers the file alone on Windows, which cannot flush a folder', async () => {
    const [root, sync] = [await scratchFolder(), await spyOnSync()]
    using _windows = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32')

    await new DiskStore(root).put('originals/1', Buffer.from('x'))

    expect(sync).toHaveBeenCalledTimes(1)
  })

  test('fails the put when it fails', async () => {
    const [root, sync] = [await scratchFolder(), await spyOnSync()]
    sync.mockRejectedValue(Object.assign(new Error('i/o error'), { code: 'EIO', syscall: 'fsync' }))

    await expect(new DiskStore(root).put('1', Buffer.from('x'))).rejects.toThrow(
      'The disk cannot be used (EIO).',
    )
  })
})
