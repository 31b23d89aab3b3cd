import { createPool } from '@testlevels/service/database'
import { runProgram } from '@testlevels/harness/run-program'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { ApiClient, PNG } from './program/api-client.ts'
import {
  CLI,
  embeddedDatabaseUrl,
  filesIn,
  type RunningService,
  startService,
  startSlowUpload,
} from './program/running-service.ts'

/** Kills the service when a second upload has stored its files, but has not committed. */
async function killDuringUpload(service: RunningService, client: ApiClient) {
  // The last step of an upload writes to the audit log, so this lock holds it just before its commit.
  const lock = await createPool(await embeddedDatabaseUrl(service)).connect()
  await lock.query('BEGIN; LOCK upload_audit')
  const outcome = client.upload().then(
    ({ status }) => status,
    () => 'no answer',
  )
  await vi.waitUntil(() => filesIn(service, 'files/originals').length === 2, {
    interval: 10,
    timeout: 60_000,
  })

  await service.program.stop('SIGKILL')

  lock.release(true)
  expect(await outcome).toBe('no answer')
}

describe('a service with no settings, restarted after kill -9', () => {
  let first: RunningService
  let service: RunningService
  let client: ApiClient
  let finishedImage: string

  beforeAll(async () => {
    first = await startService()
    const [, token] = await first.program.waitFor(/^UPLOAD_TOKEN=(\S+)\n/m, 'stderr')
    const firstClient = new ApiClient(first.origin, token!)
    finishedImage = await firstClient.addImage()
    await killDuringUpload(first, firstClient)

    service = await startService({ DATA_DIR: first.dataDir })
    client = new ApiClient(service.origin, token!)
  })
  afterAll(async () => {
    // It still runs only if the set-up failed before the kill.
    await first.program.stop()
    await service.stop()
  })

  test('serves the original of the finished upload', async () => {
    const response = await client.call(`${finishedImage}/original`)

    expect(Buffer.from(await response.arrayBuffer())).toEqual(PNG)
  })

  test('lists only the finished upload', async () => {
    const response = await client.call('/images')

    expect(await response.json()).toMatchObject({ items: [{ width: 3, height: 2 }] })
  })

  test('has only the finished upload in the audit log', async () => {
    const response = await client.call('/audit')

    expect(await response.json()).toMatchObject({ items: [{ action: 'upload' }] })
  })

  test('removes the files of the unfinished upload', async () => {
    await expect.poll(() => filesIn(service, 'incoming')).toEqual([])
    await expect.poll(() => filesIn(service, 'files/originals')).toHaveLength(1)
  })

  test('lets `sweep` use its embedded Postgres, without touching an upload in progress', async () => {
    const pool = createPool(await embeddedDatabaseUrl(service))
    onTestFinished(() => pool.end())
    // The service's own sweep must first remove what the crash has left.
    await expect.poll(() => pool.query('SELECT FROM upload_reservations')).toMatchObject({ rowCount: 0 })
    await expect.poll(() => filesIn(service, 'incoming')).toEqual([])
    await startSlowUpload(service, client.token)

    const exit = await runProgram([CLI, 'sweep'], { env: { DATA_DIR: service.dataDir } })

    expect(exit).toMatchObject({
      code: 0,
      stdout: 'unfinished uploads and deletions removed: 0\ntemporary files removed: 0\n',
      stderr: '',
    })
  })

  test('does not print its generated token a second time', async () => {
    await client.call('/images/last-request')
    await service.program.waitFor(/last-request/, 'stderr')

    expect(service.program.stderr).not.toContain(client.token)
  })
})
