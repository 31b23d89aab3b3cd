import { stubNetwork } from '@testlevels/harness/stub-network'
import { expect, test } from 'vitest'
import { wait, watch } from '../src/index.ts'
import { answering, FakeLogger } from '../src/testing.ts'

const network = stubNetwork()

test('waits for a server that is starting', async () => {
  network.use(answering('http://app.test/healthz', 503, 503, 200))

  const checks = await wait(['app.test/healthz'], { intervalMs: 10, deadlineMs: 30_000 })

  expect(checks).toMatchObject([{ url: 'http://app.test/healthz', ok: true, status: 200 }])
})

test('watches a server for three checks', async () => {
  network.use(answering('http://app.test', 500, 200))
  const logger = new FakeLogger()

  const { done } = watch(['app.test'], { intervalMs: 10, count: 3, logger })

  expect(await done).toMatchObject([{ checks: 3, up: 2 }])
  expect(logger.lines[0]).toBe('http://app.test -- 500 Internal Server Error')
})
