// Not `URL`, which refuses the form for a socket: postgres://ada@/app?host=/run/postgresql
const PARTS = /^(postgres(?:ql)?:\/\/[^/?#]*)(?:\/[^?#@]*)?(?:\?([^#]*))?$/i

/** The URL of another database on the same server. */
export function withDatabase(url: string, name: string): string {
  const [server, parameters] = split(url)
  // Some clients let these parameters override the path, and would write to the server's own database.
  const kept: string[] = parameters.filter((parameter) => !/^(dbname|database|db)=/.test(parameter))
  return `${server}/${name}${kept.length > 0 ? `?${kept.join('&')}` : ''}`
}

/** The URL as it may be printed. */
export function withoutPassword(url: string): string {
  split(url)
  return url.replace(/^([^/]*\/\/[^:/?]*):[^/?]*@/, '$1@').replace(/([?&]\w*password=)[^&]*/gi, '$1...')
}

function split(url: string): [server: string, parameters: string[]] {
  const [, server, query] = PARTS.exec(url) ?? []
  // An @ in a parameter's name is the rest of a password with a bare ? in it.
  if (server && !query?.split('=')[0]?.includes('@')) return [server, query ? query.split('&') : []]
  throw new Error(
    'TEST_DATABASE_URL must look like postgres://user:password@host:5432/database, with any / ? # or @ in the password percent-encoded',
  )
}
