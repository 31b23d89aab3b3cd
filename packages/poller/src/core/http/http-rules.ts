import { UsageError } from '@testlevels/runtime'
import { parseStatuses } from './statuses.ts'

/** How to ask an HTTP server, and which answers count as up. Of these, only `insecure` applies to other targets. */
export interface HttpOptions {
  /** Default: `GET`. */
  method?: string
  /** Sent to the target's own origin only, never on to another that it redirects to. */
  headers?: Readonly<Record<string, string>>
  /** The statuses that count as up, such as `200-299,301`. Default: `200-299`. */
  status?: string
  /** Text that the first MiB of the body must contain. */
  contains?: string
  /** Whether to follow redirects. Default: true. */
  follow?: boolean
  /** Whether to accept any TLS certificate. Default: false. */
  insecure?: boolean
}

export interface HttpRules extends Required<Omit<HttpOptions, 'status' | 'contains' | 'insecure'>> {
  statuses: ReadonlySet<number>
  contains: string | undefined
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

/** Fills in the defaults, and refuses now what would otherwise fail every check. */
export function httpRules(options: HttpOptions): HttpRules {
  const { status = '200-299', contains, follow = true } = options
  const method: string = (options.method ?? 'GET').toUpperCase()
  if (!TOKEN.test(method) || method === 'CONNECT') {
    throw new UsageError(`the method must be one such as GET, HEAD or POST, not "${options.method}"`)
  }
  if (contains === '') throw new UsageError('the text that the body must contain is empty')
  if (contains && method === 'HEAD') throw new UsageError('an answer to HEAD has no body to search: use GET')

  const headers: Record<string, string> = Object.fromEntries(
    Object.entries(options.headers ?? {}).map(header),
  )
  return { method, headers, statuses: parseStatuses(status), contains, follow }
}

// A mistyped header may have its secret in the name, so an error quotes only a valid name, and never a value.
function header([name, value]: [string, string]): [string, string] {
  if (!TOKEN.test(name)) throw new UsageError('a header name must be one word, such as Authorization')
  if (/[^\t\x20-\x7e\xa0-\xff]/.test(value)) {
    throw new UsageError(`the header ${name} has a line break, or another character that HTTP cannot carry`)
  }
  return [name.toLowerCase(), value]
}
