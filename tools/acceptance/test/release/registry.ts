import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { run } from '@testlevels/harness/scratch-checkout'
import { runServer } from 'verdaccio'

export interface Registry {
  url: string
  /** An .npmrc that takes the scope from this registry. All else comes from the user's own. */
  npmrc: string
  stop: () => void
}

/** Starts an empty verdaccio on loopback, to which anyone may publish. It asks no other registry. */
export async function startRegistry(storage: string): Promise<Registry> {
  const config = {
    storage,
    self_path: storage,
    uplinks: {},
    packages: { '@testlevels/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'fatal' },
  }
  const server: Server = await runServer(config as Parameters<typeof runServer>[0])
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `//127.0.0.1:${(server.address() as AddressInfo).port}/`
  return {
    url: `http:${host}`,
    npmrc: `@testlevels:registry=http:${host}\n${host}:_authToken=anonymous\n`,
    stop: () => server.close().closeAllConnections(),
  }
}

/** A developer may be logged in to the public registry. Nothing may be published unless the scope leads here. */
export async function assertScopeLeadsTo({ url }: Registry, checkout: string): Promise<void> {
  const target: string = (await run(checkout, ['pnpm', 'config', 'get', '@testlevels:registry'])).trim()
  if (target !== url) throw new Error(`Your settings send @testlevels to ${target}, and not to ${url}`)
}
