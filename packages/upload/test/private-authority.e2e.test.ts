import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createServer } from 'node:tls'
import { listen } from '@testlevels/harness/loopback'
import { testDatabase } from '@testlevels/postgres'
import { expect, onTestFinished, test } from 'vitest'
import { startService } from './program/running-service.ts'

const CERTIFICATE = join(import.meta.dirname, 'fixtures/localhost.pem')

// Node.js reads the variable only as it starts, so this takes a process of its own.
test('talks to a Redis whose certificate is in NODE_EXTRA_CA_CERTS', async () => {
  const pem = readFileSync(CERTIFICATE)
  let received = ''
  const redis = createServer({ cert: pem, key: pem }, (socket) => {
    socket.on('data', (bytes) => (received += bytes)).on('error', () => {})
  })

  const service = await startService({
    DATABASE_URL: (await testDatabase()).url,
    REDIS_URL: `rediss://:redis-password@localhost:${await listen(redis)}`,
    NODE_EXTRA_CA_CERTS: CERTIFICATE,
  })
  onTestFinished(service.stop)

  await expect.poll(() => received).toContain('redis-password')
})
