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

/**
 * A warning if the URL names a schema as Prisma, JDBC or Go's drivers do, which pg ignores. Obeying it now
 * would hide the tables of everyone who has such a URL.
 */
export function ignoredSchemaWarning(url: string): string | undefined {
  const parameters = new URLSearchParams(url.slice(url.indexOf('?') + 1))
  if (parameters.get('options')?.includes('search_path')) return undefined
  for (const name of ['schema', 'currentSchema', 'search_path']) {
    const schema: string | null = parameters.get(name)
    if (!schema || schema === 'public') continue
    // Postgres would fold a bare name to lower case, and split the option at a space.
    const path: string = name !== 'schema' || /^[a-z_][a-z\d_]*$/.test(schema) ? schema : `"${schema}"`
    const ours: string = encodeURIComponent(`-csearch_path=${path.replaceAll(' ', '\\ ')}`)
    return `The database URL's "${name}" is ignored. To use that schema, write options=${ours}. Tables that exist do not move.`
  }
  return undefined
}
