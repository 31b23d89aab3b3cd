import pg from 'pg'
import { onTestFinished } from 'vitest'
import { EmbeddedServer, type Settings } from '../src/embedded-postgres/index.ts'
import { seedDataDir, temporaryDataDir } from '../src/embedded-postgres/testing.ts'

/** A data folder with an empty cluster, in memory if there is room. It is removed when the test ends. */
export async function seededFolder(): Promise<string> {
  const { path, remove } = await temporaryDataDir()
  onTestFinished(remove)
  await seedDataDir(path)
  return path
}

/** Starts a server, and stops it when the test ends. */
export async function startServer(dataDir: string, settings?: Settings): Promise<EmbeddedServer> {
  const server: EmbeddedServer = await EmbeddedServer.start(dataDir, settings)
  onTestFinished(() => server.stop())
  return server
}

/** Runs one statement on a connection of its own, and returns the rows. */
export async function query(url: string, sql: string): Promise<pg.QueryResultRow[]> {
  const client = new pg.Client(url)
  try {
    await client.connect()
    return (await client.query(sql)).rows
  } finally {
    await client.end()
  }
}
