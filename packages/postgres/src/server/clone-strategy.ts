import type { Role } from './role.ts'
import type { Server } from './server.ts'

/**
 * The end of a CREATE DATABASE. Copying files is the quicker way, but it forces checkpoints, which would slow a
 * shared server that waits for its disk. Postgres has the clause from version 15.
 */
export function cloneStrategy({ shared }: Server, { serverVersion, fsync }: Role): string {
  return !(shared && fsync) && serverVersion >= 15 ? 'strategy file_copy' : ''
}
