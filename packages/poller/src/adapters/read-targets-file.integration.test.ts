import { truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { unreadableFile } from '@testlevels/harness/unreadable-file'
import { expect, test } from 'vitest'
import { readTargetsFile } from './read-targets-file.ts'

async function fileWith(content: string | Buffer) {
  const path = join(await scratchFolder(), 'targets.txt')
  await writeFile(path, content)
  return path
}

test('reads a file as Windows saves it', async () => {
  const path = await fileWith(Buffer.from('\ufeffapp.test\r\napi.test\r\n', 'utf16le'))

  expect(await readTargetsFile(path)).toEqual(['app.test', 'api.test'])
})

test('names the file and the line of a bad target', async () => {
  const path = await fileWith('app.test\nnot a url\n')

  await expect(readTargetsFile(path)).rejects.toThrow(`${path}: line 2: "not a url"`)
})

test('says so when the path is a folder', async () => {
  await expect(readTargetsFile(await scratchFolder())).rejects.toThrow('this is a folder')
})

test('takes a missing file as wrong usage', async () => {
  const folder = await scratchFolder()

  await expect(readTargetsFile(join(folder, 'x'))).rejects.toMatchObject({
    name: 'UsageError',
    message: `${join(folder, 'x')}: there is no such file`,
  })
})

test('says so when the file may not be read', async () => {
  const path = await unreadableFile()

  await expect(readTargetsFile(path)).rejects.toThrow(`${path}: permission denied`)
})

test('does not repeat a URL that was given in place of a file, for it may hold a password', async () => {
  await expect(readTargetsFile('http://ada:secret@app.test')).rejects.toMatchObject({
    name: 'UsageError',
    message: '--file takes the path of a file, not a URL',
  })
})

test('refuses a file of more than 16 MiB', async () => {
  const path = await fileWith('')
  await truncate(path, 16 * 2 ** 20 + 1)

  await expect(readTargetsFile(path)).rejects.toThrow('at most 16 MiB')
})

test('reads a file of exactly 16 MiB', async () => {
  const path = await fileWith('app.test\n#')
  await truncate(path, 16 * 2 ** 20)

  expect(await readTargetsFile(path)).toEqual(['app.test'])
})
