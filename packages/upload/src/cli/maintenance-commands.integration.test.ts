import { randomUUID } from 'node:crypto'
import { testPool } from '@testlevels/database/testing'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { sweepCommand } from './maintenance-commands.ts'

test('`sweep` finishes an interrupted deletion, and prints the counts', async () => {
  const { url, pool } = await testPool()
  await pool.query('INSERT INTO upload_reservations (id) VALUES ($1)', [randomUUID()])
  const log = vi.spyOn(console, 'log').mockReturnValue()
  onTestFinished(() => log.mockRestore())

  await sweepCommand({ databaseUrl: url, dataDir: await scratchFolder() })

  expect(log.mock.calls.flat()).toEqual([
    'unfinished uploads and deletions removed: 1',
    'temporary files removed: 0',
  ])
})
