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
    const [[name, value] = ['', ''], ...rest] = header.split(';').map(splitPair)
    if (!name || (name + value).length > MAX_COOKIE_LENGTH || /[^\t -~\x80-\xff]/.test(name + value)) continue

    const attributes = new Map<string, string>(rest.map(([key, text]) => [key.toLowerCase(), text]))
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
  return [...users, ...matching.map(({ name, value }) => `${name}=${value}`)].join('; ')
}

function splitPair(text: string): [name: string, value: string] {
  const [name = '', ...value] = text.split('=')
  return [name.trim(), value.join('=').trim()]
}

/** A server deletes a cookie by sending it again, expired. */
function hasExpired(attributes: ReadonlyMap<string, string>, now: Date): boolean {
  const maxAge: number = Number.parseInt(attributes.get('max-age') ?? '', 10)
  return Number.isNaN(maxAge) ? Date.parse(attributes.get('expires') ?? '') <= now.getTime() : maxAge <= 0
}

function belongsTo({ host, path, secure }: Cookie, { hostname, pathname, protocol }: URL): boolean {
  // Browsers take this machine to be as safe as HTTPS.
  const isSafe: boolean =
    protocol === 'https:' || /^(?:(?:.+\.)?localhost|127\.[\d.]+|\[::1\])$/.test(hostname)
  const isUnderPath: boolean =
    pathname === path || pathname.startsWith(path.endsWith('/') ? path : `${path}/`)
  return host === hostname && isUnderPath && (isSafe || !secure)
}
