import { findService } from '@testlevels/servers/find-service'
import { startContainer } from './container.ts'
import { startEmbedded } from './embedded.ts'
import type { Server } from './server.ts'

interface Starters {
  container?: typeof startContainer
  embedded?: typeof startEmbedded
}

/** TEST_DATABASE_URL, else a container, else the embedded server, on the cluster saved under `cacheKey`. */
export async function findServer(
  cacheKey: string | undefined,
  { container = startContainer, embedded = startEmbedded }: Starters = {},
): Promise<Server> {
  const url: string | undefined = process.env.TEST_DATABASE_URL?.trim()
  const { availability } = await findService<Server>(
    {
      name: 'Postgres',
      given: url ? givenServer(url) : undefined,
      container,
      local: () => embedded(cacheKey),
      neverSkipped: true,
    },
    // Not stdout, where a reporter may be writing JSON.
    { policy: process.env.TEST_SERVICES, print: console.error },
  )
  if ('skipped' in availability) throw new Error(availability.skipped)
  return availability.address
}

function givenServer(url: string): Server {
  return { url, shared: true, keptUntil: 'the next run on this server', stop: async () => {} }
}
