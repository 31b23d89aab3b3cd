import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A System V shared-memory segment, as `ipcs` prints it. */
export interface Segment {
  key: string
  id: string
}

/** The segment of the Postgres that runs on `cluster`. The seventh line of the pid file names it. */
export function segmentOf(cluster: string): Segment {
  const line: string | undefined = readFileSync(join(cluster, 'postmaster.pid'), 'utf8').split('\n')[6]
  const [key, id] = line?.match(/\d+/g) ?? []
  if (!key || !id) throw new Error(`the pid file in ${cluster} names no segment`)
  return { key: `0x${BigInt.asUintN(32, BigInt(key)).toString(16).padStart(8, '0')}`, id }
}

/** Linux and macOS print the columns in different orders. */
export function segmentExists({ key, id }: Segment): boolean {
  return execFileSync('ipcs', ['-m'], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.split(/\s+/))
    .some((columns) => columns.includes(key) && columns.includes(id))
}
