import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { StartedPostgreSqlContainer } from '@testcontainers/postgresql'
import { EmbeddedServer, installedBinaries, type Settings } from '@testlevels/embedded-postgres'
import { seedDataDir } from '@testlevels/embedded-postgres/testing'
import { findService, requireContainerEngine, type Running } from '@testlevels/test-services'

export interface TestPostgres {
  url: string
  stop: () => Promise<unknown>
}

/** Test data need not survive a power cut. */
const DISPOSABLE: Settings = { fsync: 'off', full_page_writes: 'off', max_connections: 300 }

/**
 * A Postgres for a test run or a benchmark: TEST_DATABASE_URL, else a container, else the embedded server.
 *
 * @example
 * const { url, stop } = await findPostgres()
 */
export async function findPostgres(): Promise<TestPostgres> {
  const { availability, stop } = await findService<string>({
    name: 'Postgres',
    given: process.env.TEST_DATABASE_URL || undefined,
    container: startContainer,
    local: startEmbedded,
    neverSkipped: true,
  })
  if ('skipped' in availability) throw new Error(availability.skipped)
  return { url: availability.address, stop }
}

/** Rejects with the reason if there is no engine, or if it cannot supply the image. */
export async function startContainer(): Promise<Running<string>> {
  await requireContainerEngine()
  const { PostgreSqlContainer } = await import('@testcontainers/postgresql')
  const image: string = process.env.TEST_POSTGRES_IMAGE || `postgres:${await embeddedMajor()}`
  const container: StartedPostgreSqlContainer = await new PostgreSqlContainer(image)
    .withCommand(['postgres', ...Object.entries(DISPOSABLE).map(([name, value]) => `--${name}=${value}`)])
    .start()
  return {
    address: container.getConnectionUri(),
    description: `a container of ${image}`,
    stop: () => container.stop(),
  }
}

async function startEmbedded(): Promise<Running<string>> {
  const dataDir: string = await mkdtemp(join(tmpdir(), 'testlevels-'))
  const remove = (): Promise<void> => rm(dataDir, { recursive: true, force: true })
  try {
    await seedDataDir(dataDir)
    const server: EmbeddedServer = await EmbeddedServer.start(dataDir, DISPOSABLE)
    return {
      address: server.url,
      description: `embedded, version ${await embeddedMajor()}`,
      stop: () => server.stop().finally(remove),
    }
  } catch (error) {
    await remove()
    throw error
  }
}

async function embeddedMajor(): Promise<number> {
  return Number.parseInt((await installedBinaries()).version)
}
