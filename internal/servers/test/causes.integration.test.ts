import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { seededFolder, startServer } from './servers.ts'

test('a start that fails keeps its causes', async () => {
  const dataDir = await scratchFolder()
  mkdirSync(join(dataDir, 'postgres/notes'), { recursive: true })

  await expect(startServer(dataDir)).rejects.toMatchObject({ cause: { cause: { code: 'ENOENT' } } })
})

test('a start is not repeated for any cause but a taken port', async () => {
  const dataDir = await seededFolder()
  writeFileSync(join(dataDir, 'postgres/PG_VERSION'), '12\n')

  await expect(startServer(dataDir)).rejects.toThrow('did not come up')

  expect(readFileSync(join(dataDir, 'postgres.log'), 'utf8').match(/FATAL/g)).toHaveLength(1)
})
