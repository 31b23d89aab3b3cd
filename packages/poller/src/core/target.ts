import { printable, UsageError, withoutSecrets } from '@testlevels/cli'

export interface Target {
  /** Where to ask. It may hold credentials, so it is never printed. */
  url: URL
  /** What to print. */
  name: string
}

const MAX_TARGETS = 100_000
const MAX_LENGTH = 8192

const SCHEME = /^([a-z][a-z\d+.-]*):\/\//i
// With `http://` put in front, each would name another host: "http", "tcp", "tmp", or 3000 as 0.0.11.184.
const MISTYPED = /^(?:(?:https?|tcp)[:/]|[./\\]|\d+(?:\/|$))/i

/** Reads one target. With no scheme it is HTTP, so `localhost:3000` is `http://localhost:3000`. */
export function parseTarget(typed: string): Target {
  const text: string = typed.trim()
  if (text.length > MAX_LENGTH) throw new UsageError(`a target has at most ${MAX_LENGTH} characters`)
  if (/[\s\p{Cc}]/u.test(text)) throw badTarget(text, 'has a space or a control character in it')

  const scheme: string | undefined = SCHEME.exec(text)?.[1]?.toLowerCase()
  if (scheme && !['http', 'https', 'tcp'].includes(scheme)) {
    throw badTarget(text, 'must start with http://, https:// or tcp://')
  }
  const url: URL | null = scheme ? URL.parse(text) : MISTYPED.test(text) ? null : URL.parse(`http://${text}`)
  if (!url || url.port === '0' || /[,;"']/.test(url.hostname)) {
    throw badTarget(text, 'is not a URL such as http://localhost:3000 or tcp://localhost:5432')
  }
  return scheme === 'tcp' ? tcpTarget(text, url) : httpTarget(text, url)
}

/** Reads a list of targets. One that is listed twice, however it is spelled, is kept once. */
export function parseTargets(texts: readonly string[]): Target[] {
  if (texts.length > MAX_TARGETS) throw new UsageError(`there can be at most ${MAX_TARGETS} targets`)
  const targets = new Map<string, Target>()
  for (const text of texts) {
    const target: Target = parseTarget(text)
    const key: string = new URL(target.name).href
    const first: Target = targets.get(key) ?? target
    // Their results would carry the same name, and nobody could tell them apart.
    if (first.url.href !== target.url.href)
      throw badTarget(text, 'is listed twice, with different credentials')
    targets.set(key, first)
  }
  if (targets.size === 0) throw new UsageError('there is no target: give a URL such as http://localhost:3000')
  return [...targets.values()]
}

function httpTarget(text: string, url: URL): Target {
  url.hash = ''
  // `URL` adds a slash to a bare origin. People search a log for what they typed.
  const bare: boolean = url.pathname + url.search === '/' && !text.endsWith('/')
  return { url, name: bare ? url.origin : url.origin + url.pathname + url.search }
}

function tcpTarget(text: string, url: URL): Target {
  // `URL` normalises a host (case, non-ASCII letters) only under a scheme that it knows.
  const host: string | undefined = URL.parse(`http://${url.hostname}`)?.hostname
  if (!host || !url.port || url.href.replace(/\/$/, '') !== `tcp://${url.host}`) {
    throw badTarget(text, 'must be a host and a port, such as tcp://localhost:5432')
  }
  const name = `tcp://${host}:${url.port}`
  return { url: new URL(name), name }
}

function badTarget(text: string, reason: string): UsageError {
  return new UsageError(`"${printable(withoutSecrets(text))}" ${reason}`)
}
