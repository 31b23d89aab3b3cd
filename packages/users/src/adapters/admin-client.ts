import { readAtMost, UsageError } from '@testlevels/runtime'
import type { NewUser } from '../core/user.ts'

const TIMEOUT_MS = 15_000
const MAX_ANSWER_BYTES = 65_536

type Answer = Partial<Record<string, unknown>>

/** Calls a running users service as its admin. */
export class AdminClient {
  readonly #url: string
  readonly #adminToken: string

  constructor(url: string, adminToken: string) {
    this.#url = url.replace(/\/+$/, '')
    this.#adminToken = adminToken
  }

  /** Creates a user, and resolves with their first token. */
  async addUser(user: NewUser): Promise<string> {
    const path = `/users/${encodeURIComponent(await this.#create('/users', 'id', user))}`
    try {
      return await this.#create(`${path}/tokens`, 'token')
    } catch (cause) {
      // A user without a token would only keep the same command from working next time.
      const removal: Response | undefined = await this.#send('DELETE', path).catch(() => undefined)
      if (removal?.ok) throw cause
      throw new Error(
        `The user exists, but has no token: ${(cause as Error).message}\nPOST ${path}/tokens issues one.`,
        { cause },
      )
    }
  }

  async #create(path: string, field: string, body?: NewUser): Promise<string> {
    const response: Response = await this.#send('POST', path, body)
    const { [field]: value, detail } = await answerOf(response)
    if (response.status === 201 && typeof value === 'string' && /^[!-~]+$/.test(value)) return value
    if (response.status === 401) {
      throw new Error(
        `${this.#url} refuses the admin token. Give this command the service's ADMIN_TOKEN or DATA_DIR.`,
      )
    }
    if (typeof detail !== 'string' || response.status === 404) {
      throw new Error(
        `${this.#url} answered ${response.status}, and not as a users service does. Check --url.`,
      )
    }
    throw response.status === 422 ? new UsageError(detail) : new Error(detail)
  }

  #send(method: string, path: string, body?: NewUser): Promise<Response> {
    return fetch(this.#url + path, {
      method,
      headers: { authorization: `Bearer ${this.#adminToken}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
      // The admin token goes to the given address and nowhere else.
      redirect: 'manual',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: Error) => {
      const { code, message } = (error.cause ?? error) as NodeJS.ErrnoException
      throw new Error(
        `Cannot reach ${this.#url} (${message || code}). Start the service, or give its --url.`,
        { cause: error },
      )
    })
  }
}

async function answerOf({ body }: Response): Promise<Answer> {
  try {
    return Object(JSON.parse(String(body && (await readAtMost(body, MAX_ANSWER_BYTES)))))
  } catch {
    return {}
  }
}
