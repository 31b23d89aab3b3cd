import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { causesOf, readSecret, type StorageOptions } from '@testlevels/service/http'
import { type Database, openDatabase } from '@testlevels/service/database'
import { IncompleteSweepError, sweep, type SweepResult } from '../core/sweep.ts'
import { MIGRATIONS } from '../adapters/postgres/postgres-migrations.ts'
import { handOver } from '../adapters/postgres/postgres-owners.ts'
import { queryOn } from '../adapters/postgres/postgres-query.ts'
import { UsersClient } from '../adapters/users-client.ts'
import type { StoreSettings } from './settings.ts'
import { openStores, type Stores } from './stores.ts'

export async function migrateCommand(settings: StorageOptions): Promise<void> {
  const { applied, close } = await connectOrStartDatabase(settings)
  await close()
  for (const name of applied) console.log(`applied ${name}`)
  console.log('the database is up to date')
}

export async function sweepCommand(settings: StoreSettings): Promise<void> {
  const { pool, close } = await connectOrStartDatabase(settings)
  let stores: Stores | undefined
  try {
    stores = await openStores(settings, pool)
    // No signal handling is needed: a sweep can be killed at any moment, and the next one finishes the job.
    printCounts(await sweep(stores, new AbortController().signal))
  } catch (cause) {
    if (cause instanceof IncompleteSweepError) printCounts(cause.swept)
    throw new Error(['The sweep is not complete.', ...causesOf(cause)].join('\n  '), { cause })
  } finally {
    stores?.close()
    await close()
  }
}

/** The user is named by a token, which the users service checks. A mistyped id would hide the images for good. */
export async function handOverCommand(settings: StorageOptions & { usersUrl: string }): Promise<void> {
  const token: string | undefined = readSecret('USER_TOKEN', process.env.USER_TOKEN)
  if (!token) throw new UsageError('Set USER_TOKEN to a token of the user who gets the images')
  const userId: string = await new UsersClient({ url: settings.usersUrl }).identify(token).catch((cause) => {
    throw new Error(['Cannot tell whose USER_TOKEN is.', ...causesOf(cause)].join('\n  '), { cause })
  })
  const { pool, close } = await connectOrStartDatabase(settings)
  const images: number = await handOver(queryOn(pool), userId).finally(close)
  console.log(`images handed to the user ${userId}: ${images}`)
}

function printCounts({ unfinished, temporaryFiles }: SweepResult): void {
  console.log(`unfinished uploads and deletions removed: ${unfinished}`)
  console.log(`temporary files removed: ${temporaryFiles}`)
}

/** Connects to the embedded Postgres of a running `serve`. If there is none, it starts one. */
async function connectOrStartDatabase({ databaseUrl, dataDir }: StorageOptions): Promise<Database> {
  const open = (url?: string): Promise<Database> => openDatabase({ url, dataDir, migrations: MIGRATIONS })
  if (databaseUrl) return open(databaseUrl)
  return readFile(join(dataDir, 'postgres.url'), 'utf8')
    .then(open)
    .catch(() => open())
}
