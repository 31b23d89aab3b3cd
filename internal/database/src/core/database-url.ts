/**
 * A database URL without its password or parameters, fit for a message. Throws if it is not one.
 *
 * @example
 * describeUrl('postgres://ada:secret@db:5432/app') // 'postgres://ada@db:5432/app'
 */
export function describeUrl(url: string): string {
  // A URL for a socket may have a user and no host, which `URL` does not allow.
  const parsable: string = url.replace('@/', '@localhost/')
  if (/^postgres(ql)?:\/\//i.test(url) && URL.canParse(parsable)) {
    const { protocol, username, host, pathname, search, hash } = new URL(parsable)
    // An @ after the host means that a bare / ? or # has split the password, and the "host" holds part of it.
    const split: boolean = `${pathname}${search.split('=')[0]}${hash}`.includes('@')
    if (!split) return `${protocol}//${username ? `${username}@` : ''}${host}${pathname}`
  }
  throw new Error(
    'The database URL must look like postgres://user:password@host:5432/database, with any / ? # or @ in the password percent-encoded',
  )
}
