import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

export interface Machine {
  env: NodeJS.ProcessEnv
  platform: NodeJS.Platform
  uid: number | undefined
  home: string
  exists: (path: string) => boolean
}

/** Looks for the sockets that testcontainers tries, and for the file that can point it at another. */
function mayHaveEngine({ env, platform, uid, home, exists }: Machine): boolean {
  const signs: string[] = [
    '/var/run/docker.sock',
    ...(env.XDG_RUNTIME_DIR ? [join(env.XDG_RUNTIME_DIR, 'docker.sock')] : []),
    `/run/user/${uid}/docker.sock`,
    join(home, '.docker/run/docker.sock'),
    join(home, '.docker/desktop/docker.sock'),
    join(home, '.testcontainers.properties'),
  ]
  return Boolean(env.DOCKER_HOST) || platform === 'win32' || signs.some(exists)
}

function thisMachine(): Machine {
  const { env, platform } = process
  return { env, platform, uid: process.getuid?.(), home: homedir(), exists: existsSync }
}

/**
 * Rejects when there is plainly no container engine, which spares a run the slow import of testcontainers.
 * It connects to nothing: whether an engine works is for testcontainers to find out.
 *
 * @example
 * await requireContainerEngine()
 * const { RedisContainer } = await import('@testcontainers/redis')
 */
export async function requireContainerEngine(machine: Machine = thisMachine()): Promise<void> {
  if (mayHaveEngine(machine)) return
  throw new Error('no container engine: DOCKER_HOST is not set, and there is no Docker socket')
}
