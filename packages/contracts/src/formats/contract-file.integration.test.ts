import { execFileSync } from 'node:child_process'
import { closeSync, openSync } from 'node:fs'
import { truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { unreadableFile } from '@testlevels/harness/unreadable-file'
import { expect, test } from 'vitest'
import { readBytes, readContract, readDocument } from './contract-file.ts'

async function fileWith(text: string | Buffer) {
  const file = join(await scratchFolder(), 'api.yaml')
  await writeFile(file, text)
  return file
}

test.each<[string, (file: string) => string | object]>([
  ['a path', (file) => file],
  ['a file: URL', (file) => pathToFileURL(file)],
  ['a file: URL as text', (file) => pathToFileURL(file).href],
  [
    "jsdom's kind of URL",
    (file) => ({ href: pathToFileURL(file).href, toString: () => pathToFileURL(file).href }),
  ],
])('reads a document by %s', async (_kind, sourceOf) => {
  const file = await fileWith('openapi: 3.1.0')

  expect(readDocument(sourceOf(file))).toMatchObject({ file, content: { openapi: '3.1.0' } })
})

test('takes a document as it is, with references that are relative to the working folder', () => {
  const { url, content } = readDocument({ openapi: '3.1.0' })

  expect(content).toEqual({ openapi: '3.1.0' })
  expect(new URL('user.yaml', url).href).toBe(pathToFileURL('user.yaml').href)
})

test.each([undefined, 7])('refuses %s as a document', (source) => {
  expect(() => readDocument(source as never)).toThrow(
    'openapi must be a path, a file: URL or an OpenAPI document',
  )
})

test('closes each file that it has read', async () => {
  const file = await fileWith('openapi: 3.1.0')
  // The system hands out the lowest number that is free.
  function freeDescriptor() {
    const descriptor = openSync(file, 'r')
    closeSync(descriptor)
    return descriptor
  }
  const before = freeDescriptor()

  for (let count = 0; count < 50; count++) readContract(file)

  expect(freeDescriptor()).toBeLessThan(before + 25)
})

test('names a file that is missing', () => {
  expect(() => readContract('missing.json')).toThrow('Cannot read missing.json: there is no such file')
})

test('says so when the file may not be read', async () => {
  const file = await unreadableFile()

  expect(() => readContract(file)).toThrow(`Cannot read ${file}: permission denied`)
})

test('says what to do when it is given a folder', async () => {
  const folder = await scratchFolder()

  expect(() => readContract(folder)).toThrow('it is a folder; name the files in it')
})

test.each(['http', 'https'])('says what to do when it is given an %s address', (scheme) => {
  expect(() => readContract(`${scheme}://127.0.0.1:2/openapi.json`)).toThrow('Save it as a file')
})

test('reads all of a file that is as large as the limit', async () => {
  const content = Buffer.alloc(2 ** 20, 'abc')

  expect(readBytes(await fileWith(content), 1).equals(content)).toBe(true)
})

test('reads all of a pipe that gives as much as the limit', async () => {
  const content = Buffer.alloc(2 ** 20, 'abc')
  const file = await fileWith(content)
  execFileSync('mkfifo', [`${file}.pipe`])
  startProgram([file, `${file}.pipe`], { command: 'cp' })

  expect(readBytes(`${file}.pipe`, 1).equals(content)).toBe(true)
})

test('stops reading a source that has no end', () => {
  expect(() => readBytes('/dev/zero', 1)).toThrow('/dev/zero is larger than 1 MiB')
})

test('refuses a file of more than 128 MiB', async () => {
  const file = await fileWith('')
  await truncate(file, 128 * 2 ** 20 + 1)

  expect(() => readContract(file)).toThrow(
    expect.objectContaining({ name: 'UsageError', message: `${file} is larger than 128 MiB` }),
  )
})
