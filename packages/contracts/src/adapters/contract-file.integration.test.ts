import { truncate, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { readContract } from './contract-file.ts'

test('names a file that is missing', () => {
  expect(() => readContract('missing.json')).toThrow('Cannot read missing.json: there is no such file')
})

test('says what to do when it is given a folder', async () => {
  const folder = await scratchFolder()

  expect(() => readContract(folder)).toThrow('it is a folder; name the files in it')
})

test('says what to do when it is given a web address', () => {
  expect(() => readContract('http://127.0.0.1:2/openapi.json')).toThrow('Save it as a file')
})

test('refuses a file of more than 128 MiB', async () => {
  const file = join(await scratchFolder(), 'large.json')
  await writeFile(file, '')
  await truncate(file, 128 * 2 ** 20 + 1)

  expect(() => readContract(file)).toThrow('large.json is larger than 128 MiB')
})
