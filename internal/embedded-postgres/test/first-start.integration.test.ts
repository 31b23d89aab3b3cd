import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { query, seededFolder, startServer } from './servers.ts'

test('makes a UTF-8 database at a long path with quotes and spaces in it', async () => {
  const dataDir = join(await scratchFolder(), `Ada's "photos" $HOME ${'é'.repeat(60)}`)

  const { url } = await startServer(dataDir)

  expect(await query(url, "select lower('É'), length('🐘')")).toEqual([{ lower: 'é', length: 1 }])
})

test('writes each commit through to the disk', async () => {
  const { url } = await startServer(await seededFolder())

  expect(await query(url, 'show fsync')).toEqual([{ fsync: 'on' }])
})
