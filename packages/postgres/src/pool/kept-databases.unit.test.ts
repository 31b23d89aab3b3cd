import { expect, test } from 'vitest'
import { KeptDatabases } from './kept-databases.ts'

const server = { url: "postgres://o'hara:hunter2@db/app", keptUntil: 'tomorrow', shared: false }

test.each([
  ['with the password of a server of its own', false, 'o%27hara:hunter2'],
  ['without the password of a given server', true, 'o%27hara'],
])('gives a psql command %s', async (_, shared, login) => {
  const kept = new KeptDatabases({ ...server, shared })

  expect(await kept.keep(async () => 'failed')).toBe(
    `Its database is kept until tomorrow: psql 'postgres://${login}@db/failed'`,
  )
})

test('keeps 20 databases, also when the tests fail together', async () => {
  const kept = new KeptDatabases(server)

  const answers = await Promise.all(
    Array.from({ length: 21 }, (_, n) => kept.keep(async () => `failed_${n}`)),
  )

  expect(kept.names).toHaveLength(20)
  expect(answers.at(-1)).toBe('Its database is not kept, for 20 others are.')
})
