import { readFile } from 'node:fs/promises'
import { connect } from 'node:net'
import { join } from 'node:path'
import { EmbeddedServer } from '@testlevels/servers/embedded-postgres'
import { seedDataDir } from '@testlevels/servers/embedded-postgres/testing'
import { CLOSED_PORT } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { pollOnce } from './poll-once.ts'
import { HAS_REDIS, startRedis } from './redis-server.ts'

// The unit tests script what these servers say. Here the servers say it themselves.

test('a real Postgres is up, and then down while it shuts down, though its port is open', async () => {
  const folder = await scratchFolder()
  await seedDataDir(folder)
  const server = await EmbeddedServer.start(folder, { fsync: 'off' })
  onTestFinished(() => server.stop())
  const pid = Number.parseInt(await readFile(join(folder, 'postgres/postmaster.pid'), 'utf8'), 10)
  const lastClient = connect(Number(new URL(server.url).port), '127.0.0.1').on('error', () => {})
  onTestFinished(() => void lastClient.destroy())
  // Postgres accepts connections in order, so after this check it has the client too.
  expect(await pollOnce(server.url)).toMatchObject({ ok: true, description: 'ready' })

  // On SIGTERM it turns new clients away, and waits for those that it has.
  process.kill(pid, 'SIGTERM')

  await expect
    .poll(() => pollOnce(server.url))
    .toMatchObject({ ok: false, description: 'the database system is shutting down (57P03)' })
})

describe('a real Redis', () => {
  beforeEach(({ skip }) => {
    skip(!HAS_REDIS && !process.env.TEST_SERVICES, 'no redis-server on PATH. Install it to run these tests.')
  })

  test.each([
    [':p%40ss@', true, 'PONG'],
    ['default:p%40ss@', true, 'PONG'],
    [':wrong@', false, 'wrong user or password (WRONGPASS)'],
    ['', false, 'needs a password, as in redis://:password@host (NOAUTH)'],
  ])('that has a password is judged by the login "%s"', async (login, ok, description) => {
    const port = await startRedis('--requirepass', 'p@ss')

    expect(await pollOnce(`redis://${login}127.0.0.1:${port}`)).toMatchObject({ ok, description })
  })

  test('is down while it has no data to serve, though its port is open', async () => {
    const replica = ['--replicaof', '127.0.0.1', String(CLOSED_PORT), '--replica-serve-stale-data', 'no']
    const port = await startRedis(...replica)

    expect(await pollOnce(`redis://127.0.0.1:${port}`)).toMatchObject({
      ok: false,
      description: 'this replica has lost its primary (MASTERDOWN)',
    })
  })
})
