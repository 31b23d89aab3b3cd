import type { IncomingMessage } from 'node:http'
import type { Clock } from '@testlevels/runtime'
import { firstHop, type Hop, isRedirect, nextHop } from '../core/http/hop.ts'
import type { HttpRules } from '../core/http/http-rules.ts'
import { searchBody } from '../core/http/search-body.ts'
import type { ServerState } from '../core/job/server-poller.ts'
import { describeStatus } from '../core/http/statuses.ts'
import type { ConnectionPool } from './connection-pool.ts'
import { decompress } from './decompress.ts'
import { send } from './send.ts'

export interface HttpClient {
  rules: HttpRules
  pool: ConnectionPool
  clock: Clock
}

/** Follows the redirects, then judges the last answer by its status and, only if asked to, by its body. */
export async function pollHttp(
  url: URL,
  { rules, pool, clock }: HttpClient,
  signal: AbortSignal,
  onRedirect?: (url: URL) => void,
): Promise<ServerState> {
  let hop: Hop = firstHop(url, rules)
  for (;;) {
    const response: IncomingMessage = await send(pool, hop, signal)
    const status = Number(response.statusCode)
    const ok: boolean = rules.statuses.has(status)
    const description: string = describeStatus(status)

    if (ok && rules.contains) {
      const problem: string | null = await searchBody(await decompress(response), rules.contains, {
        contentType: response.headers['content-type'],
        clock,
      }).finally(() => response.destroy())
      return { ok: !problem, status, description: problem ? `${description}, but ${problem}` : description }
    }
    pool.discard(response)
    if (!isRedirect(status, rules) || !response.headers.location) return { ok, status, description }

    const { location, 'set-cookie': setCookies } = response.headers
    hop = nextHop(hop, { status, location, setCookies, time: clock.date() })
    onRedirect?.(hop.url)
  }
}
