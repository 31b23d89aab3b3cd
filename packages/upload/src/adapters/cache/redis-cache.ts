import { once } from 'node:events'
import { isIP } from 'node:net'
import { systemClock, withTimeout } from '@testlevels/runtime'
import { RedisClient, RESP_TYPES, type RedisClientOptions, type RedisClientType } from 'redis'
import type { Cache } from '../../core/cache.ts'

// If Redis misses a delete, the thumbnail stays this long. It is never served.
const LIFETIME_SECONDS = 3600
const FIRST_CONNECT_MS = 1000

// RESP 2 is what every server that is compatible with Redis speaks.
const PROTOCOL = { RESP: 2 } as const
// The package's own `createClient` builds a class for each client, with the commands of every Redis module.
const createClient: (options: RedisClientOptions<{}, {}, {}, 2>) => RedisClientType<{}, {}, {}, 2> =
  RedisClient.factory(PROTOCOL)

/** A cache in Redis. While it is not connected every call fails at once, and it keeps trying to connect. */
export class RedisCache implements Cache {
  readonly #client: RedisClientType<{}, {}, {}, 2>

  constructor(url: string, keyPrefix = 'upload:') {
    this.#client = createClient({
      url,
      keyPrefix,
      socket: tlsOptions(new URL(url)),
      ...PROTOCOL,
      disableOfflineQueue: true,
      // A server that hangs must not make commands pile up without end.
      commandsQueueMaxLength: 1000,
    })
  }

  /**
   * Waits only for the first attempt to connect, and at most a second. Calls `onOutage` once for each outage.
   */
  async connect(onOutage: (cause: unknown) => void): Promise<void> {
    let reported = false
    this.#client.on('ready', () => (reported = false))
    this.#client.on('error', (cause) => {
      if (!reported) onOutage(cause)
      reported = true
    })
    // This rejects only when `close` ends the attempts.
    this.#client.connect().catch(() => {})
    await withTimeout({ clock: systemClock, timeoutMs: FIRST_CONNECT_MS }, (signal) =>
      once(this.#client, 'ready', { signal }),
    ).catch(() => {})
  }

  async get(key: string): Promise<Uint8Array | undefined> {
    return (await this.#client.withTypeMapping({ [RESP_TYPES.BLOB_STRING]: Buffer }).get(key)) ?? undefined
  }

  async set(key: string, value: Uint8Array): Promise<void> {
    await this.#client.set(key, Buffer.from(value), { expiration: { type: 'EX', value: LIFETIME_SECONDS } })
  }

  async delete(key: string): Promise<void> {
    await this.#client.del(key)
  }

  close(): void {
    this.#client.destroy()
  }
}

/** Node sends the server's name (SNI) only when told to. A host that serves many names routes by it. */
function tlsOptions({ protocol, hostname }: URL): { tls: true; servername: string } | undefined {
  const isAddress: boolean = hostname.startsWith('[') || isIP(hostname) !== 0
  return protocol === 'rediss:' && !isAddress ? { tls: true, servername: hostname } : undefined
}
