import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import type { Postgres } from '../src/server.ts'
import { ourTest, startOurs } from './ours.ts'
import { containerSnapshot, pgliteClone, type Side, templateClone, truncateAndSeed } from './peers.ts'

const OURS = '@testlevels/postgres'
const CLONES = { file_copy: 'template clone, file_copy', wal_log: 'template clone, wal_log' }
const PGLITE = 'PGlite clone'

/** Postgres plans a prepared statement, and fills its caches, in the first rounds. */
const WARM_UP = 2

/** How many times as long as ours the quicker template clone takes, and a PGlite clone. */
type Lead = Record<'clone' | 'pglite', number>

/** What one small test costs, with its connection and all of the clean-up, beside the other ways. */
export async function perTest(serverUrl: string): Promise<void> {
  const small: Lead = await compare(serverUrl, { tables: 50, rounds: 25 })
  printLead(small, { clone: 5, pglite: 30 })
  printLead(await compare(serverUrl, { tables: 500, rounds: 9 }), small)
}

async function compare(url: string, { tables, rounds }: { tables: number; rounds: number }): Promise<Lead> {
  printHeading(`One test that writes three rows, on ${tables} tables with seed rows`)
  const postgres: Postgres = await startOurs(tables)
  const sides: Record<string, Side> = {
    [OURS]: { test: () => ourTest(postgres), stop: postgres.stop },
    [CLONES.file_copy]: await templateClone(url, tables, 'file_copy'),
    [CLONES.wal_log]: await templateClone(url, tables, 'wal_log'),
    'TRUNCATE, then seed': await truncateAndSeed(url, tables),
    [PGLITE]: await pgliteClone(tables),
  }
  await containerSnapshot(tables).then(
    (side) => (sides['testcontainers, restoreSnapshot'] = side),
    (error: Error) => console.log(`  testcontainers: not measured (${error.message})`),
  )

  try {
    const tests: Record<string, () => Promise<number>> = Object.fromEntries(
      Object.entries(sides).map(([name, { test }]) => [name, () => timed(test)]),
    )
    await interleave(WARM_UP, tests)
    return leadIn(await interleave(rounds, tests))
  } finally {
    for (const { stop } of Object.values(sides)) await stop()
  }
}

function leadIn(samples: Record<string, number[]>): Lead {
  const medians = new Map(
    Object.entries(samples).map(([name, each]) => [name, printSamples(name, each, 'ms')]),
  )
  const over = (name: string): number => Number(medians.get(name)) / Number(medians.get(OURS))
  return { clone: Math.min(...Object.values(CLONES).map(over)), pglite: over(PGLITE) }
}

function printLead(lead: Lead, target: Lead): void {
  printTarget('the quicker template clone / ours', lead.clone, { atLeast: target.clone })
  printTarget('PGlite clone / ours', lead.pglite, { atLeast: target.pglite })
}
