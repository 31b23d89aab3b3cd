import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

/** The sockets that testcontainers tries, and the file that can point it at another. */
function signsOfAnEngine(): string[] {
  const runtime: string = process.env.XDG_RUNTIME_DIR ?? `/run/user/${process.getuid?.()}`
  return [
    '/var/run/docker.sock',
    join(runtime, 'docker.sock'),
    `/run/user/${process.getuid?.()}/docker.sock`,
    join(homedir(), '.docker/run/docker.sock'),
    join(homedir(), '.docker/desktop/docker.sock'),
    join(homedir(), '.testcontainers.properties'),
  ]
}

/**
 * Rejects when there is plainly no container engine, which spares a run the slow import of testcontainers.
 * It connects to nothing: whether an engine works is for testcontainers to find out.
 *
 * @example
 * await requireContainerEngine()
 * const { RedisContainer } = await import('@testcontainers/redis')
 */
export async function requireContainerEngine(): Promise<void> {
  if (process.env.DOCKER_HOST || process.platform === 'win32' || signsOfAnEngine().some(existsSync)) return
  throw new Error('no container engine: DOCKER_HOST is not set, and there is no Docker socket')
}
