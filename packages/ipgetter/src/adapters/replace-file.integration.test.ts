import { mkdir, readdir } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { replaceFile } from './replace-file.ts'

test('removes its temporary file when the last step fails', async () => {
  const folder = await scratchFolder()
  await mkdir(join(folder, 'ip'))

  await expect(replaceFile(join(folder, 'ip'), '203.0.113.7', undefined)).rejects.toThrow('rename')

  expect(await readdir(folder)).toEqual(['ip'])
})
