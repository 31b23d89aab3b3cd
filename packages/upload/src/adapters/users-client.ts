import type { Callers } from '../core/callers.ts'
import { UnauthenticatedError, UnavailableError } from '../core/errors.ts'

export interface UsersClientOptions {
  /** Where the users service is. It may have a path, as behind a gateway. */
  url: string
  /** How long the whole answer may take. By default 5000. */
  timeoutMs?: number
}

const LONGEST_ANSWER = 65_536
const USER_ID = /^[!-~]{1,200}$/
// What RFC 6750 allows, and more. Anything else may not fit in a header, so it is nobody's token.
const TOKEN = /^[!-~]{1,4096}$/

/**
 * Asks the users service whose a token is. Only its 401 means "nobody's": any other failure is an outage,
 * for a caller who is told that a good token is bad will throw it away.
 *
 * @example
 * const users = new UsersClient({ url: 'http://127.0.0.1:3001' })
 * const userId = await users.identify(token)
 */
export class UsersClient implements Callers {
  readonly #me: URL
  readonly #timeoutMs: number

  constructor({ url, timeoutMs = 5000 }: UsersClientOptions) {
    this.#me = new URL(url)
    this.#me.pathname = `${this.#me.pathname.replace(/\/$/, '')}/me`
    this.#timeoutMs = timeoutMs
  }

  async identify(token: string): Promise<string> {
    const id: string | undefined = TOKEN.test(token) ? await this.#ask(token) : undefined
    if (id === undefined) throw new UnauthenticatedError('The token is unknown or has been revoked.')
    return id
  }

  async #ask(token: string): Promise<string | undefined> {
    try {
      const response: Response = await fetch(this.#me, {
        headers: { authorization: `Bearer ${token}` },
        // The token goes to the configured address and nowhere else.
        redirect: 'manual',
        signal: AbortSignal.timeout(this.#timeoutMs),
      })
      const text: string = await readText(response)
      if (response.status === 401) return undefined
      if (response.status !== 200) throw new Error(`GET /me answered ${response.status}`)
      const id: unknown = JSON.parse(text)?.id
      if (typeof id === 'string' && USER_ID.test(id)) return id
      throw new Error('GET /me answered without a usable "id"')
    } catch (cause) {
      throw new UnavailableError('The users service cannot check the token right now.', { cause })
    }
  }
}

async function readText({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let bytes = 0
  for await (const chunk of body ?? []) {
    bytes += chunk.byteLength
    if (bytes > LONGEST_ANSWER) throw new Error(`GET /me answered with more than ${LONGEST_ANSWER} bytes`)
    chunks.push(chunk)
  }
  return new Blob(chunks).text()
}
