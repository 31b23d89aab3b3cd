/** The role that a run logs in as, and what it finds of the server. */
export interface Role {
  name: string
  /** The name as SQL spells it. */
  quoted: string
  superuser: boolean
  canCreate: boolean
  serverVersion: number
  fsync: boolean
  autovacuum: boolean
}

/** Throws if tests cannot get their databases from this role. `where` names the server. */
export function checkRole({ quoted, canCreate, serverVersion }: Role, where: string): void {
  if (serverVersion < 13) throw new Error(`${where} is too old: it must be version 13 or later`)
  if (canCreate) return
  throw new Error(
    `The role for ${where} cannot create databases. Have an administrator run: ALTER ROLE ${quoted} CREATEDB`,
  )
}

/** Only such a role can read every catalogue, and keep triggers and statistics from seeing the restore. */
export function isPrivileged(role: Role): boolean {
  return role.superuser && role.serverVersion >= 15
}
