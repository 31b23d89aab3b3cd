import { EmbeddedServer, installedBinaries, type Settings } from '@testlevels/servers/embedded-postgres'
import * as clusters from '@testlevels/servers/embedded-postgres/testing'
import type { Running } from '@testlevels/servers/find-service'
import { DISPOSABLE_SETTINGS, type Server } from './server.ts'

const SETTINGS: Settings = {
  ...DISPOSABLE_SETTINGS,
  // Each DROP DATABASE, and each table that shrinks, searches all of the buffers.
  shared_buffers: '64MB',
}

/** Starts Postgres in a temporary folder, on a copy of the cluster saved under `cacheKey` if there is one. */
export async function startEmbedded(cacheKey: string | undefined, cache?: string): Promise<Running<Server>> {
  if (process.platform === 'win32') throw new Error('the embedded server needs Linux or macOS: use WSL')
  const version: number = Number.parseInt((await installedBinaries()).version)
  await clusters.removeAbandonedDataDirs()
  const { path, remove } = await clusters.temporaryDataDir()
  let running: EmbeddedServer
  try {
    if (!(cacheKey && (await clusters.loadCluster(cacheKey, path, cache)))) await clusters.seedDataDir(path)
    running = await EmbeddedServer.start(path, SETTINGS)
  } catch (error) {
    await remove()
    throw error
  }

  const server: Server = {
    url: running.url,
    shared: false,
    keptUntil: 'the next run on this machine',
    async save() {
      if (!cacheKey) return
      await running.stop()
      await clusters.saveCluster(cacheKey, path, cache)
      running = await EmbeddedServer.start(path, SETTINGS)
      server.url = running.url
    },
    leaveRunning: () =>
      console.error(`Postgres still runs, for the kept databases. To stop it: kill ${running.detach()}`),
    stop: () => running.stop().finally(remove),
  }
  return { address: server, description: `embedded, version ${version}`, stop: server.stop }
}
