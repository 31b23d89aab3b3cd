import { join } from 'node:path'
import { systemClock } from '@testlevels/runtime'
import { type App, causesOf, keepSecret, readSecret, serve } from '@testlevels/service/http'
import { openDatabase } from '@testlevels/service/database'
import manifest from '../../package.json' with { type: 'json' }
import { MemoryCache } from '../adapters/cache/memory-cache.ts'
import type { RedisCache } from '../adapters/cache/redis-cache.ts'
import { SingleOwner } from '../adapters/single-owner.ts'
import { UsersClient } from '../adapters/users-client.ts'
import type { Authenticator } from '../core/authenticator.ts'
import { ImageService } from '../core/image-service.ts'
import { sweepHourly } from '../core/sweep-hourly.ts'
import type { Dependencies } from '../core/dependencies.ts'
import { createApi } from '../http/api.ts'
import { SharpThumbnailer } from '../adapters/imaging/sharp-thumbnailer.ts'
import { MIGRATIONS } from '../adapters/postgres/postgres-migrations.ts'
import { hiddenImagesWarning } from '../adapters/postgres/postgres-owners.ts'
import { queryOn } from '../adapters/postgres/postgres-query.ts'
import { registerPage } from '../http/page-routes.ts'
import type { ServeSettings } from './settings.ts'
import { openStores, type Stores } from './stores.ts'

export async function serveCommand(settings: ServeSettings, catchSignals: () => AbortSignal): Promise<void> {
  const { host, port, databaseUrl, dataDir, redisUrl, maxBytes, maxPixels, maxUploads } = settings
  // An embedded Postgres must be shut down cleanly even during start-up, so catch signals now. With an
  // external one, catch them later, so that Ctrl-C can still end a long wait for another replica's migration.
  const earlyStop: AbortSignal | undefined = databaseUrl ? undefined : catchSignals()
  const token: string | undefined = readSecret('UPLOAD_TOKEN', process.env.UPLOAD_TOKEN)
  const { pool, close } = await openDatabase({ url: databaseUrl, dataDir, migrations: MIGRATIONS })
  const stop: AbortSignal = earlyStop ?? catchSignals()
  const closers: (() => unknown)[] = [close]
  try {
    const stores: Stores = await openStores(settings, pool)
    const redis: RedisCache | undefined = redisUrl ? await createRedisCache(redisUrl) : undefined
    const thumbnailer = new SharpThumbnailer({ maxPixels })
    closers.push(
      stores.close,
      () => redis?.close(),
      () => thumbnailer.close(),
    )

    const dependencies: Dependencies = {
      ...stores,
      authenticator: await chooseAuthenticator(settings, token),
      cache: redis ?? new MemoryCache(),
      thumbnailer,
      clock: systemClock,
      limits: { maxBytes, maxUploads },
      warn: (message, cause) => app.log.warn({ cause: causesOf(cause) }, message),
    }
    const service = new ImageService(dependencies)
    const app: App = await createApi({ service, maxBytes, version: manifest.version, ready: stores.ready })
    registerPage(app)
    const hidden: string | undefined = await hiddenImagesWarning(queryOn(pool), Boolean(settings.usersUrl))
    if (hidden) app.log.warn(hidden)
    await redis?.connect((cause) => dependencies.warn('Redis is down. Everything works without it', cause))

    const ended = new AbortController()
    const sweeping: Promise<void> = sweepHourly(dependencies, ended.signal)
    closers.push(
      () => sweeping,
      () => service.idle(),
    )
    await serve(app, { host, port, stop }).finally(() => ended.abort())
  } finally {
    for (const closeOne of closers.toReversed()) await closeOne()
  }
}

async function chooseAuthenticator(
  { usersUrl, dataDir }: ServeSettings,
  token: string | undefined,
): Promise<Authenticator> {
  if (usersUrl) return new UsersClient({ url: usersUrl })
  return new SingleOwner(token ?? (await keepSecret('UPLOAD_TOKEN', join(dataDir, 'upload-token'))))
}

async function createRedisCache(url: string): Promise<RedisCache> {
  const { RedisCache } = await import('../adapters/cache/redis-cache.ts')
  return new RedisCache(url)
}
