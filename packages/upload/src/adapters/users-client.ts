import { type Clock, systemClock, withTimeout } from '@testlevels/runtime'
import type { Authenticator } from '../core/authenticator.ts'
import { UnauthenticatedError, UnavailableError } from '../core/errors.ts'

export interface UsersClientOptions {
  /** Where the users service is. It may have a path, as behind a gateway. */
  url: string
  /** How long the whole answer may take. By default 5000. */
  timeoutMs?: number
  /** Measures the timeout. By default the system's. */
  clock?: Clock
}

const MAX_RESPONSE_BYTES = 65_536
const USER_ID = /^[!-~]{1,200}$/
// Covers every token that RFC 6750 allows. Anything else may not fit in a header, so it is refused unsent.
const TOKEN = /^[!-~]{1,4096}$/

/**
 * Asks the users service who owns a token. Only a 401 means that the token is bad. Any other failure is
 * reported as an outage, because a client that is told its token is bad will discard it.
 *
 * @example
 * const users = new UsersClient({ url: 'http://127.0.0.1:3001' })
 * const userId = await users.identify(token)
 */
export class UsersClient implements Authenticator {
  readonly #me: URL
  readonly #timeoutMs: number
  readonly #clock: Clock

  constructor({ url, timeoutMs = 5000, clock = systemClock }: UsersClientOptions) {
    this.#me = new URL(url)
    this.#me.pathname = `${this.#me.pathname.replace(/\/$/, '')}/me`
    this.#timeoutMs = timeoutMs
    this.#clock = clock
  }

  async identify(token: string): Promise<string> {
    const id: string | undefined = TOKEN.test(token)
      ? await withTimeout({ clock: this.#clock, timeoutMs: this.#timeoutMs }, (signal) =>
          this.#fetchUserId(token, signal),
        )
      : undefined
    if (id === undefined) throw new UnauthenticatedError('The token is unknown or has been revoked.')
    return id
  }

  async #fetchUserId(token: string, signal: AbortSignal): Promise<string | undefined> {
    try {
      const response: Response = await fetch(this.#me, {
        headers: { authorization: `Bearer ${token}` },
        // The token goes to the configured address and nowhere else.
        redirect: 'manual',
        signal,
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
    if (bytes > MAX_RESPONSE_BYTES)
      throw new Error(`GET /me answered with more than ${MAX_RESPONSE_BYTES} bytes`)
    chunks.push(chunk)
  }
  return new Blob(chunks).text()
}
