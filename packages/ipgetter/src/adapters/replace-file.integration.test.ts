import { readFileSync } from 'node:fs'
import { type FileHandle, mkdir, open, readdir, readFile, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { openAmong } from '@testlevels/harness/open-files'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { afterEach, expect, test, vi } from 'vitest'
import { replaceFile } from './replace-file.ts'

test('removes its temporary file when the last step fails', async () => {
  const folder = await scratchFolder()
  await mkdir(join(folder, 'ip'))

  await expect(replaceFile(join(folder, 'ip'), '203.0.113.7', undefined)).rejects.toThrow('rename')

  expect(await readdir(folder)).toEqual(['ip'])
})

// No test can cut the power or mount FAT, so these watch the calls on Node's file handles, or make them fail.
afterEach(() => void vi.restoreAllMocks())

async function setup() {
  const path = join(await scratchFolder(), 'ip')
  await writeFile(path, 'old')
  const handle = await open(path)
  await handle.close()
  const replace = async () => replaceFile(path, 'new', await stat(path))
  return { path, replace, handles: Object.getPrototypeOf(handle) as FileHandle }
}

const failure = (code: string) => Object.assign(new Error(code), { code })

test('flushes the copy before the rename, and the folder after it', async () => {
  const { path, replace, handles } = await setup()
  const flushes: object[] = []
  vi.spyOn(handles, 'sync').mockImplementation(async function (this: FileHandle) {
    flushes.push({
      of: (await this.stat()).isFile() ? 'copy' : 'folder',
      fileHolds: readFileSync(path, 'utf8'),
    })
  })

  await replace()

  expect(flushes).toEqual([
    { of: 'copy', fileHolds: 'old' },
    { of: 'folder', fileHolds: 'new' },
  ])
})

test('leaves no file open, so that a long watch does not run out of them', async () => {
  const { path, replace } = await setup()

  await replace()

  expect(openAmong([path, dirname(path)])).toEqual([])
})

test.each([
  ['chmod', 'EPERM'],
  ['chmod', 'ENOTSUP'],
  ['chown', 'EPERM'],
  ['chown', 'EINVAL'],
  ['chown', 'ENOTSUP'],
] as const)('writes to a file system that answers %s with %s', async (call, code) => {
  const { path, replace, handles } = await setup()
  vi.spyOn(handles, call).mockRejectedValue(failure(code))

  await replace()

  expect(await readFile(path, 'utf8')).toBe('new')
})

test.each(['EPERM', 'EISDIR', 'EINVAL', 'ENOTSUP', 'EACCES'])(
  'writes to a file system that answers the flush of a folder with %s',
  async (code) => {
    const { replace, handles } = await setup()
    vi.spyOn(handles, 'sync').mockResolvedValueOnce().mockRejectedValueOnce(failure(code))

    await expect(replace()).resolves.toBeUndefined()
  },
)

test.each(['writeFile', 'chmod', 'sync'] as const)(
  'keeps the old text when %s fails on a full disk',
  async (call) => {
    const { path, replace, handles } = await setup()
    vi.spyOn(handles, call).mockRejectedValue(failure('ENOSPC'))

    await expect(replace()).rejects.toThrow('ENOSPC')

    expect(await readFile(path, 'utf8')).toBe('old')
  },
)
