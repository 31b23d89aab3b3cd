import type { IncomingMessage } from 'node:http'
import { firstHop, type Hop, isRedirect, nextHop } from '../core/hop.ts'
import type { HttpRules } from '../core/http-rules.ts'
import { searchBody } from '../core/search-body.ts'
import type { ServerState } from '../core/server-poller.ts'
import { describeStatus } from '../core/statuses.ts'
import type { ConnectionPool } from './connection-pool.ts'
import { decompress } from './decompress.ts'
import { send } from './send.ts'

/** Follows the redirects, then judges the last answer by its status and, only if asked to, by its body. */
export async function pollHttp(
  url: URL,
  rules: HttpRules,
  pool: ConnectionPool,
  signal: AbortSignal,
): Promise<ServerState> {
  let hop: Hop = firstHop(url, rules)
  for (;;) {
    const response: IncomingMessage = await send(pool, hop, signal)
    const status = Number(response.statusCode)
    const ok: boolean = rules.statuses.has(status)
    const description: string = describeStatus(status)

    if (ok && rules.contains) {
      const type: string | undefined = response.headers['content-type']
      const problem: string | null = await searchBody(decompress(response), rules.contains, type)
      return { ok: !problem, status, description: problem ? `${description}, but ${problem}` : description }
    }
    pool.discard(response)
    if (!isRedirect(status, rules) || !response.headers.location) return { ok, status, description }
    hop = nextHop(hop, status, response.headers.location)
  }
}
