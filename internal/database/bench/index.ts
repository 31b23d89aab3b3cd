import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import type { Pool } from 'pg'
import { createPool } from '../src/index.ts'
import { findPostgres } from '../src/testing/find-postgres.ts'
import type { ReusableClient } from '../src/testing/reusable-client.ts'
import { inContainer, inDatabase, inSchema } from './clean-databases.ts'

const WARM_UP = 5

printHeading('A clean database for one test: make, migrate, write and read a row, remove')
const { url, stop } = await findPostgres()
const admin: Pool = createPool(url, { queryTimeoutMs: 60_000 })
// As in testDatabase. The other sides cannot reuse a connection: it is tied to its database.
const spares: ReusableClient[] = []
const schema = (): Promise<number> => timed(() => inSchema(url, spares))
const database = (): Promise<number> => timed(() => inDatabase(url, admin))

async function besideDatabases(): Promise<void> {
  await interleave(WARM_UP, { schema, database })
  const samples: Record<'schema' | 'database', number[]> = await interleave(50, { schema, database })
  const ours: number = printSamples('a schema each', samples.schema, 'ms')
  const theirs: number = printSamples('CREATE DATABASE each', samples.database, 'ms')
  printTarget('CREATE DATABASE / schema', theirs / ours, { atLeast: 5 })
}

async function besideContainers(): Promise<void> {
  try {
    // Also pulls the image, which no sample should pay for.
    await inContainer()
  } catch (error) {
    return console.log(`  a container each: not measured (${(error as Error).message})`)
  }
  const samples: Record<'schema' | 'container', number[]> = await interleave(7, {
    schema,
    container: () => timed(inContainer),
  })
  const ours: number = printSamples('a schema each', samples.schema, 'ms')
  const theirs: number = printSamples('a container each', samples.container, 'ms')
  printTarget('container / schema', theirs / ours, { atLeast: 100 })
}

try {
  await besideDatabases()
  await besideContainers()
} finally {
  await admin.end()
  await stop()
}
