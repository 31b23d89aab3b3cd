import { spawnSync } from 'node:child_process'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { listen } from '@testlevels/harness/loopback'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'

export const HAS_REDIS = spawnSync('redis-server', ['--version']).status === 0

/**
 * Starts a Redis for the length of the test, and returns its port. Redis cannot pick a free port itself, so it
 * listens on a Unix socket, behind a port forwarder.
 */
export async function startRedis(...flags: string[]): Promise<number> {
  const folder: string = await scratchFolder()
  const path: string = join(folder, 'socket')
  const redis: Program = startProgram(['--port', '0', '--unixsocket', path, '--save', '', ...flags], {
    command: 'redis-server',
    cwd: folder,
  })
  await redis.waitFor(/ready to accept connections/i)
  return listen(createServer((client) => pipeline(client, connect(path), client, () => {})))
}
