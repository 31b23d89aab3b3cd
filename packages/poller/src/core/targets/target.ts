import { printable, UsageError, withoutSecrets } from '@testlevels/runtime'
import { hasSeveralTargets, isOnlyForWaitOn, normalizeTarget } from './target-syntax.ts'

export interface Target {
  /** Where to ask. It may hold credentials, so it is never printed. */
  url: URL
  /** What to print. */
  name: string
}

const MAX_TARGETS = 100_000
const MAX_LENGTH = 8192

// Most targets are this plain. They skip the patterns for every other spelling, which are slow to compile.
const PLAIN_URL = /^https?:\/\/[\w.-]+(?::\d+)?(?:\/[\w./-]*)?$/

// A shell or a comment can cut a URL short in its password, which then stands where the port should be.
const CUT_PASSWORD = /^((?:postgres(?:ql)?|rediss?):\/\/[\w.%-]*:)(?!\d+\b)[^@]+$/i

type Reader = (text: string, url: URL) => Target

const READERS: Readonly<Record<string, Reader>> = {
  'http:': httpTarget,
  'https:': httpTarget,
  'tcp:': tcpTarget,
  'postgres:': databaseTarget,
  'postgresql:': databaseTarget,
  'redis:': databaseTarget,
  'rediss:': databaseTarget,
}

/** Reads one target. With no scheme it is HTTP, so `localhost:3000` is `http://localhost:3000`. */
export function parseTarget(typed: string): Target {
  const text: string = typed.trim()
  if (text.length > MAX_LENGTH) throw new UsageError(`a target has at most ${MAX_LENGTH} characters`)
  const url: URL | null = URL.parse(PLAIN_URL.test(text) ? text : (checkAndNormalize(text) ?? ''))
  if (!url || url.port === '0' || /[,;"']/.test(url.hostname)) {
    throw badTarget(text, 'is not a URL such as http://localhost:3000, :3000 or tcp://localhost:5432')
  }
  const read: Reader | undefined = READERS[url.protocol]
  if (!read) throw badTarget(text, 'must start with http://, https://, tcp://, postgres:// or redis://')
  return read(text, url)
}

function checkAndNormalize(text: string): string | undefined {
  if (isOnlyForWaitOn(text))
    throw badTarget(text, 'is a file, a command or a Unix socket, which cannot be checked')
  if (/[\s\p{Cc}]/u.test(text)) throw badTarget(text, 'has a space or a control character in it')
  if (hasSeveralTargets(text)) {
    throw badTarget(text, 'looks like several targets: give each on its own, or write | , ; as %7C %2C %3B')
  }
  return normalizeTarget(text)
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
  const host: string | undefined = normalHost(url)
  if (!host || !url.port || url.href.replace(/\/$/, '') !== `tcp://${url.host}`) {
    throw badTarget(text, 'must be a host and a port, such as tcp://localhost:5432')
  }
  const name = `tcp://${host}:${url.port}`
  return { url: new URL(name), name }
}

/** Reads an application's whole DATABASE_URL or REDIS_URL. The query is dropped, because it may hold a password. */
function databaseTarget(text: string, url: URL): Target {
  // A password with one of these in it ends early, and its start would be printed as the port.
  if ((url.pathname + url.search + url.hash).includes('@')) {
    throw badTarget(text, 'has an @ after its host: in a password, write / ? # @ as %2F %3F %23 %40')
  }
  const host: string | undefined = normalHost(url)
  if (!host || ['host', 'hostaddr', 'port'].some((name) => url.searchParams.has(name))) {
    throw badTarget(text, `must have its host and port after the scheme, as in ${url.protocol}//localhost`)
  }
  if (/[&;=]/.test(url.pathname)) throw badTarget(text, 'must have only the name of a database as its path')
  Object.assign(url, { hostname: host, search: '', hash: '' })
  return { url, name: `${url.protocol}//${url.host}${url.pathname}` }
}

/** `URL` normalises a host (case, non-ASCII letters) only under a scheme that it knows. */
function normalHost({ hostname }: URL): string | undefined {
  return URL.parse(`http://${hostname}`)?.hostname
}

function badTarget(text: string, reason: string): UsageError {
  return new UsageError(`"${printable(withoutSecrets(text.replace(CUT_PASSWORD, '$1***')))}" ${reason}`)
}
