const SCHEME = /^[a-z][a-z\d+.-]*:\/\//i

// With `http://` put in front, each would name another host: "http", "redis", "tmp", or 3000 as 0.0.11.184.
const MISTYPED =
  /^(?:(?:https?(?:-get)?|tcp)[:/]|(?:postgres(?:ql)?|rediss?)(?::\/|\/\/)|[./\\]|\d+(?:\/|$))/i

// As in `DATABASE_URL=postgres://ada:secret@db`, whose password would be read as a path, and printed.
const TEXT_BEFORE_SCHEME = /^[^/?#]*:\/\//

// wait-on also waits for files, commands and Unix sockets.
const WAIT_ON_ONLY = /^(?:(?:file|socket|command):(?!\d+(?:\/|$))|https?(?:-get)?:\/\/unix:\D)/i

const ANOTHER_URL = /[|,;](?:[a-z][a-z\d+.-]{0,15}:\/\/|tcp:)/i
const HOST_AND_PORT: string = String.raw`(?:[a-z][\w.-]*|\d+(?:\.\d+){3}|\[[\da-f:]+\])?:\d{2,5}(?![^/|,;?])`
const HOST_OR_PORT: string = String.raw`(?:localhost|[\w-]+(?:\.[\w-]+)+|\d{2,5})(?![^/|])`
const ANOTHER_IN_PATH = new RegExp(String.raw`/\||\|${HOST_OR_PORT}|[|,;]${HOST_AND_PORT}`, 'i')
const ANOTHER_IN_QUERY = new RegExp(String.raw`\|${HOST_AND_PORT}`, 'i')

/**
 * Writes a target out as a URL with a scheme, or returns `undefined` if it cannot be one. It takes the short forms
 * of wait-on and start-server-and-test: `http-get://host`, `tcp:3000`, `tcp:host:3000` and `:3000`.
 */
export function normalizeTarget(text: string): string | undefined {
  const expanded: string = text
    .replace(/^(https?)-get:(?=\/\/)/i, '$1:')
    .replace(/^tcp::?(?=\d+$)/i, 'tcp://localhost:')
    .replace(/^tcp:(?=[^/]+:\d+$)/i, 'tcp://')
    .replace(/^:(?=\d+(?:[/?]|$))/, 'http://localhost:')
  if (SCHEME.test(expanded)) return expanded
  return MISTYPED.test(expanded) || TEXT_BEFORE_SCHEME.test(expanded) ? undefined : `http://${expanded}`
}

export function isOnlyForWaitOn(text: string): boolean {
  return WAIT_ON_ONLY.test(text)
}

/** Whether the text is a list, such as `http://a/|http://b/`. Read as one URL, it would leave `b` unchecked. */
export function hasSeveralTargets(text: string): boolean {
  // A password may hold any of the separators, and a query often has one for a list of its own.
  const rest: string = text.replace(SCHEME, '').replace(/^[^/?#]*@/, '')
  const [path = ''] = rest.split('?')
  return ANOTHER_URL.test(rest) || ANOTHER_IN_PATH.test(path) || ANOTHER_IN_QUERY.test(rest)
}
