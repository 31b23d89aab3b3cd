import { readFileSync } from 'node:fs'
import { printHeading, printTarget } from '@testlevels/harness/benchmark'
import { withConnection } from '../src/server/connect.ts'
import { ours } from './ours.ts'

const TESTS = 5000
const TESTS_PER_SAMPLE = 125

/** In MB. */
type Sample = Record<'databases' | 'write-ahead log' | "Postgres's memory" | "Node.js's heap", number>

const SIZES = `select (select sum(pg_database_size(oid)) from pg_database) as databases,
  (select sum(size) from pg_ls_waldir()) as log, (select json_agg(pid) from pg_stat_activity) as pids`

/** Whether disk and memory grow with the number of tests. It reads /proc, so it needs Linux. */
export async function longRun(serverUrl: string): Promise<void> {
  printHeading(`${TESTS.toLocaleString('en')} tests in a row, on 50 tables: the peak of each 1,000`)
  const { test, settled, stop } = await ours(50)
  const thousands: Sample[][] = []
  for (let done = 1; done <= TESTS; done++) {
    await test()
    if (done % TESTS_PER_SAMPLE !== 0) continue
    await settled?.()
    const thousand: Sample[] = (thousands[Math.ceil(done / 1000) - 1] ??= [])
    thousand.push(await sample(serverUrl))
  }
  await stop()

  for (const name of Object.keys(thousands[0]?.[0] ?? {}) as (keyof Sample)[]) {
    const peaks: number[] = thousands.map((group) => Math.max(...group.map((each) => each[name])))
    console.log(`  ${name}: ${peaks.map((peak) => peak.toFixed(1)).join(', ')} MB`)
    // The log and the shared buffers fill up to their fixed sizes during the first thousand.
    printTarget('the last thousand / the second', Number(peaks.at(-1)) / Number(peaks[1]), { atMost: 1.1 })
  }
}

function sample(serverUrl: string): Promise<Sample> {
  return withConnection(serverUrl, async (client) => {
    const { databases, log, pids } = (await client.query(SIZES)).rows[0]
    globalThis.gc?.()
    return {
      databases: databases / 1e6,
      'write-ahead log': log / 1e6,
      "Postgres's memory": (pids as number[]).reduce((sum, pid) => sum + memoryOf(pid), 0) / 1e6,
      "Node.js's heap": process.memoryUsage().heapUsed / 1e6,
    }
  })
}

/** The proportional set size, which counts shared memory once. */
function memoryOf(pid: number): number {
  return 1024 * Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))?.[1])
}
