import { once } from 'node:events'
import { type AddressInfo, createServer, type Server } from 'node:net'
import { tmpdir } from 'node:os'
import type { StartedRedisContainer } from '@testcontainers/redis'
import {
  findService,
  type FoundService,
  requireContainerEngine,
  type Running,
} from '@testlevels/servers/find-service'
import { Program } from '@testlevels/harness/program'

const READY = /ready to accept connections/i

/** The URL of a Redis for a test run: TEST_REDIS_URL, else a container, else `redis-server` on PATH. */
export function findRedis(): Promise<FoundService<string>> {
  return findService({
    name: 'Redis',
    remedy: 'Install redis-server or Docker, or set TEST_REDIS_URL.',
    given: process.env.TEST_REDIS_URL || undefined,
    container: startContainer,
    local: startProcess,
  })
}

async function startContainer(): Promise<Running<string>> {
  await requireContainerEngine()
  const { RedisContainer } = await import('@testcontainers/redis')
  const image: string = process.env.TEST_REDIS_IMAGE || 'redis:7'
  const container: StartedRedisContainer = await new RedisContainer(image).start()
  return {
    address: container.getConnectionUrl(),
    description: `a container of ${image}`,
    stop: () => container.stop(),
  }
}

async function startProcess(): Promise<Running<string>> {
  for (;;) {
    const port: number = await freePort()
    const flags = [
      '--bind',
      '127.0.0.1',
      '--port',
      String(port),
      '--save',
      '',
      '--dbfilename',
      `none-${port}`,
    ]
    const server = new Program(flags, { command: 'redis-server', cwd: tmpdir() })
    try {
      // `exited` rejects when there is no such program.
      await Promise.race([server.waitFor(READY), server.exited.then(() => server.waitFor(READY))])
      return {
        address: `redis://127.0.0.1:${port}`,
        description: 'redis-server from PATH',
        stop: () => server.stop(),
      }
    } catch (cause) {
      if (server.child.pid === undefined) throw new Error('no redis-server on PATH', { cause })
      // Redis cannot pick a port itself, and another process may have taken this one meanwhile.
      if (!server.stdout.includes('Address already in use')) throw cause
    }
  }
}

async function freePort(): Promise<number> {
  const probe: Server = createServer()
  await once(probe.listen(0, '127.0.0.1'), 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}
