import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Program } from '@testlevels/harness/program'

export const ADMIN: Record<string, string> = {
  authorization: 'Bearer admin',
  'content-type': 'application/json',
}

export const SERVICE: string[] = [join(import.meta.dirname, '../dist/cli.js'), 'serve']
export const BARE: string[] = [join(import.meta.dirname, 'bare-server.ts')]

/** Runs a server while `use` runs. Its log goes to a file, so that reading it costs the load generator nothing. */
export async function withServer(
  args: string[],
  databaseUrl: string,
  use: (origin: string) => Promise<void>,
): Promise<void> {
  const folder: string = await mkdtemp(join(tmpdir(), 'testlevels-'))
  const program = new Program(['-c', 'exec "$@" 2>log', 'sh', process.execPath, ...args], {
    command: '/bin/sh',
    cwd: folder,
    env: { DATABASE_URL: databaseUrl, PORT: '0', ADMIN_TOKEN: 'admin' },
  })
  try {
    const [, origin = ''] = await program.waitFor(/listening on (\S+)\n/)
    await use(origin)
  } finally {
    await program.stop()
    await rm(folder, { recursive: true })
  }
}
