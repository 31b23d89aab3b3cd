import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { runProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { createPool } from '@testlevels/database'
import { seedDataDir } from '@testlevels/database/testing'
import { expect, onTestFinished, test } from 'vitest'
import { CLI, PNG, startService } from './running-service.ts'

test('with no settings, keeps a finished upload through kill -9, and sweeps up an unfinished one', async () => {
  const DATA_DIR = await scratchFolder()
  const list = (folder: string) => readdir(join(DATA_DIR, folder))
  const sweep = async () => (await runProgram([CLI, 'sweep'], { env: { DATA_DIR } })).stdout.match(/\d+/g)
  await seedDataDir(DATA_DIR)
  const first = await startService({ DATA_DIR })
  const finished = await first.add()

  // With the audit log locked, the next upload stores its files and then waits, just short of its commit.
  const pool = createPool((await readFile(join(DATA_DIR, 'postgres.url'), 'utf8')).trim())
  const locker = await pool.connect()
  onTestFinished(() => locker.release(true))
  await locker.query('BEGIN; LOCK upload_audit')
  const unfinished = first.upload().catch(() => 'cut off')
  await expect.poll(() => list('files/originals'), { interval: 10 }).toHaveLength(2)
  // Frozen, it is alive and under way for as long as the sweep takes.
  first.program.child.kill('SIGSTOP')
  expect(await sweep()).toEqual(['0', '0'])

  await first.program.stop('SIGKILL')
  expect(await unfinished).toBe('cut off')
  await locker.query('ROLLBACK').catch(() => 'the embedded server has stopped with its service')
  const token = (await readFile(join(DATA_DIR, 'upload-token'), 'utf8')).trim()
  const second = await startService({ DATA_DIR }, token)

  await expect
    .poll(async () => [...(await list('incoming')), ...(await list('files/originals'))])
    .toHaveLength(1)
  expect(Buffer.from(await (await second.call(`${finished}/original`)).arrayBuffer())).toEqual(PNG)
  expect(await (await second.call(`${finished}/thumbnail`)).text()).toMatch(/^RIFF.{1,4}WEBP/s)
  expect(await (await second.call('/images')).json()).toMatchObject({ items: [{ width: 3, height: 2 }] })
  expect(await (await second.call('/audit')).json()).toMatchObject({ items: [{ action: 'upload' }] })
  const { code, stderr } = await second.program.stop()
  expect(code).toBe(0)
  expect(stderr).not.toContain(token)
})
