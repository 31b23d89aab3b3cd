import assert from 'node:assert/strict'
import { interleave, printHeading, printSamples, printTarget, timed } from '@testlevels/harness/benchmark'
import { encodeCursor } from '@testlevels/service/http'
import type { Pool } from 'pg'
import { ADMIN, SERVICE, withServer } from './servers.ts'

const PAGE = 50
const BATCH = 100_000

async function addBatch(pool: Pool, first: number): Promise<void> {
  await pool.query(
    `INSERT INTO users (id, name, email, email_key, created_at)
     SELECT gen_random_uuid(), 'User ' || n, n || '@example.com', n || '@example.com', now()
     FROM generate_series($1::int, $2::int) AS n`,
    [first, first + BATCH - 1],
  )
}

async function readPage(url: string, lastUser: number): Promise<void> {
  const { items } = (await (await fetch(url, { headers: ADMIN })).json()) as { items: { name: string }[] }
  assert.equal(items[PAGE - 1]?.name, `User ${lastUser}`)
}

async function compare(origin: string, size: number): Promise<void> {
  const lastPage = `${origin}/users?cursor=${encodeCursor(String(size - PAGE))}`
  const sides = {
    first: () => timed(() => readPage(`${origin}/users`, PAGE)),
    last: () => timed(() => readPage(lastPage, size)),
  } as const
  await interleave(100, sides)
  const samples: Record<keyof typeof sides, number[]> = await interleave(300, sides)

  printHeading(`GET /users, a page of ${PAGE} out of ${size.toLocaleString('en')}`)
  const first: number = printSamples('the first page', samples.first, 'ms')
  const last: number = printSamples('the last page', samples.last, 'ms')
  printTarget('the last page over the first', last / first, { atMost: 2 })
}

export async function benchmarkPaging(url: string, pool: Pool): Promise<void> {
  await withServer(SERVICE, url, async (origin) => {
    let stored = 0
    for (const size of [100_000, 1_000_000]) {
      for (; stored < size; stored += BATCH) await addBatch(pool, stored + 1)
      await pool.query('ANALYZE users')
      await compare(origin, size)
    }
  })
}
