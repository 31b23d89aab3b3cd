import { faultyProxy } from '@testlevels/harness/faulty-proxy'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useFakeTimeouts } from '../../test/database/fake-timeouts.ts'
import { fileDatabase } from '../../test/database/file-database.ts'
import { migrations } from '../../test/database/fixtures/notes.ts'
import { isOutage, openDatabase } from './index.ts'

const { url } = await fileDatabase()

/** The pool as a service gets it, with one open connection. */
async function setup() {
  const proxy = await faultyProxy(url)
  useFakeTimeouts()
  const { pool, close } = await openDatabase({ url: proxy.url, dataDir: '', migrations })
  onTestFinished(close)
  return { pool, proxy }
}

/** The error with which `waiting` ends after this long, and not sooner. */
async function errorAfter(ms: number, waiting: Promise<unknown>) {
  const failed = vi.fn()
  const ended = waiting.catch(failed)
  await new Promise(setImmediate)

  await vi.advanceTimersByTimeAsync(ms - 1)
  expect(failed).not.toHaveBeenCalled()

  await vi.advanceTimersByTimeAsync(1)
  await ended
  return failed.mock.lastCall?.[0]
}

test('opens ten connections, and has an eleventh query wait 5 s for a free one', async () => {
  const { pool } = await setup()

  const clients = await Promise.all(Array.from({ length: 10 }, () => pool.connect()))
  onTestFinished(() => clients.forEach((client) => client.release()))
  const eleventh = pool.query('select 1')

  expect(pool).toMatchObject({ totalCount: 10, waitingCount: 1 })
  expect(await errorAfter(5000, eleventh)).toSatisfy(isOutage)
})

test('waits 5 s for the answer to a query', async () => {
  const { pool, proxy } = await setup()

  proxy.silence()

  expect(await errorAfter(5000, pool.query('select 1'))).toSatisfy(isOutage)
})

test('has the server give up on a query after 5 s, also after a migration', async () => {
  const { pool } = await setup()

  expect((await pool.query('show statement_timeout')).rows).toEqual([{ statement_timeout: '5s' }])
})
