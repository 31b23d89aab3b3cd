/** SQLSTATE codes, and classes of them, that are about the server and not about the query. */
const SERVER_STATES: readonly string[] = [
  '08', // connection exception
  '28', // the login is refused
  '53', // out of disk, memory or connections
  '57', // shutting down, starting up, or past the time limit
  '58', // I/O error
  '25006', // read-only, as after a failover
  '25P03', // idle in a transaction for too long
  '3D000', // the database is gone
  '55P03', // a lock was not granted in time
]

const NETWORK_ERROR =
  /^E(CONN(REFUSED|RESET|ABORTED)|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|ADDRNOTAVAIL|(HOST|NET)(UNREACH|DOWN))$/

/** pg gives its own errors no code. The integration tests provoke them, so a new wording is noticed. */
const DRIVER_MESSAGE =
  /^(Connection terminated|Query read timeout|timeout exceeded when trying to connect|Client .* is not queryable|Cannot use a pool after calling end)/

/**
 * Whether an error from `pg` means that Postgres cannot serve now, rather than that the query is wrong.
 *
 * @example
 * if (isOutage(error)) throw new UnavailableError('Postgres is down', { cause: error })
 */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  const { code = '', syscall } = error as NodeJS.ErrnoException
  if ('severity' in error) return SERVER_STATES.some((state) => code.startsWith(state))
  return syscall === 'connect' || NETWORK_ERROR.test(code) || DRIVER_MESSAGE.test(error.message)
}
