export interface Cookie {
  name: string
  value: string
  host: string
  path: string
  secure: boolean
}

const MAX_COOKIES = 50
const MAX_COOKIE_LENGTH = 4096

/**
 * The cookies after an answer from `url` with these Set-Cookie headers. `Domain` is ignored, so a cookie goes back
 * only to the host that set it.
 */
export function storeCookies(
  cookies: readonly Cookie[],
  headers: readonly string[],
  url: URL,
  now: Date,
): Cookie[] {
  let stored: Cookie[] = [...cookies]
  for (const header of headers) {
    const [pair = '', ...rest] = header.split(';')
    const [name, value] = splitPair(pair.includes('=') ? pair : `=${pair}`)
    if (
      !(name + value) ||
      (name + value).length > MAX_COOKIE_LENGTH ||
      /[^\t -~\x80-\xff]/.test(name + value)
    )
      continue

    const attributes = new Map<string, string>(
      rest.map(splitPair).map(([key, text]) => [key.toLowerCase(), text]),
    )
    const given: string = attributes.get('path') ?? ''
    const path: string = given.startsWith('/')
      ? given
      : url.pathname.slice(0, url.pathname.lastIndexOf('/')) || '/'
    const host: string = url.hostname
    stored = stored.filter((old) => old.name !== name || old.host !== host || old.path !== path)
    if (!hasExpired(attributes, now))
      stored.push({ name, value, host, path, secure: attributes.has('secure') })
    if (stored.length > MAX_COOKIES) stored.shift()
  }
  return stored
}

/** The Cookie header for `url`, or '' for none. A cookie from the server replaces the user's of the same name. */
export function cookieHeader(cookies: readonly Cookie[], url: URL, usersHeader = ''): string {
  const matching: Cookie[] = cookies
    .filter((cookie) => belongsTo(cookie, url))
    .toSorted((a, b) => b.path.length - a.path.length)
  const users: string[] = usersHeader
    .split(/;\s*/)
    .filter((pair) => pair !== '' && !matching.some(({ name }) => name === splitPair(pair)[0]))
  return [...users, ...matching.map(({ name, value }) => (name ? `${name}=${value}` : value))].join('; ')
}

function splitPair(text: string): [name: string, value: string] {
  const [name = '', ...value] = text.split('=')
  return [trim(name), trim(value.join('='))]
}

/** `String.trim` would also take the byte A0, which ends "à" in UTF-8. */
function trim(text: string): string {
  return /[^ \t](?:.*[^ \t])?/s.exec(text)?.[0] ?? ''
}

/** A server deletes a cookie by sending it again, expired. */
function hasExpired(attributes: ReadonlyMap<string, string>, now: Date): boolean {
  const maxAge: number = Number.parseInt(attributes.get('max-age') ?? '', 10)
  if (!Number.isNaN(maxAge)) return maxAge <= 0
  // Date.parse finds a date even in "0". Browsers ignore one that has no time of day.
  const expires: string = attributes.get('expires') ?? ''
  return expires.includes(':') && Date.parse(expires) <= now.getTime()
}

function belongsTo({ host, path, secure }: Cookie, { hostname, pathname, protocol }: URL): boolean {
  // Browsers take this machine to be as safe as HTTPS.
  const isSafe: boolean =
    protocol === 'https:' || /^(?:(?:.+\.)?localhost|127\.[\d.]+|\[::1\])$/.test(hostname)
  const isUnderPath: boolean =
    pathname === path || pathname.startsWith(path.endsWith('/') ? path : `${path}/`)
  return host === hostname && isUnderPath && (isSafe || !secure)
}
