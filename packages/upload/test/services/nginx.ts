import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { connect, createServer, type Server } from 'node:net'
import { join } from 'node:path'
import { pipeline } from 'node:stream'
import { listen } from '@testlevels/harness/loopback'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { beforeEach } from 'vitest'

// Debian installs it outside an ordinary user's PATH.
const NGINX: string = existsSync('/usr/sbin/nginx') ? '/usr/sbin/nginx' : 'nginx'

/** As with Redis and S3, TEST_SERVICES turns the skip into a failure. */
export function skipWithoutNginx(): void {
  const reason = 'no nginx to test against. Install nginx.'
  beforeEach(({ skip }) => {
    if (spawnSync(NGINX, ['-v']).status === 0) return
    if (process.env.TEST_SERVICES) throw new Error(`TEST_SERVICES is set, but there is ${reason}`)
    skip(reason)
  })
}

/**
 * Runs nginx with these `location` blocks for the length of the test, and returns its origin. nginx cannot
 * pick a free port itself, so it listens on a Unix socket, behind a port forwarder.
 */
export async function startNginx(locations: string): Promise<string> {
  const folder: string = await scratchFolder()
  const socket: string = join(folder, 'socket')
  const folders: string[] = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  )
  await writeFile(
    join(folder, 'nginx.conf'),
    `daemon off; pid nginx.pid; error_log stderr notice; events {}
     http { access_log off; ${folders.join(' ')} server { listen unix:${socket}; ${locations} } }`,
  )
  // With one process, nginx stays this user, and leaves no worker behind if it is killed.
  const flags: string[] = ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr', '-g', 'master_process off;']
  await startProgram(flags, { command: NGINX }).waitFor(/nginx\/\d/, 'stderr')
  const forwarder: Server = createServer((client) => pipeline(client, connect(socket), client, () => {}))
  return `http://127.0.0.1:${await listen(forwarder)}`
}
