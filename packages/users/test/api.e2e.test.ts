import { testDatabase } from '@testlevels/database/testing'
import { expect, test } from 'vitest'
import { openTransaction } from './open-transaction.ts'
import { startService } from './users-service.ts'

const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }

test('two replicas start at once on an empty database, and act as one service', async () => {
  const { url, pool } = await testDatabase()
  const [one, two] = await Promise.all([
    startService({ DATABASE_URL: url }),
    startService({ DATABASE_URL: url }),
  ])
  expect((await pool.query('SELECT version FROM users_migrations')).rows).toEqual([{ version: '1' }])

  const race = Array.from({ length: 50 }, (_, n) => (n % 2 ? one : two).status('POST', '/users', ADA))
  expect((await Promise.all(race)).toSorted((a, b) => a - b)).toEqual([201, ...Array(49).fill(409)])

  const [ada] = (await (await one.send('GET', '/users')).json()).items
  const { token } = await (await one.send('POST', `/users/${ada.id}/tokens`)).json()
  expect(await (await two.send('GET', '/me', undefined, token)).json()).toEqual(ada)

  await one.send('DELETE', `/users/${ada.id}/tokens`)
  expect((await two.send('GET', '/me', undefined, token)).status).toBe(401)

  const { stderr } = await two.program.stop()
  expect(stderr).toContain('"method":"GET","path":"/me","status":401')
  expect(stderr).not.toContain(token)
})

test('on SIGTERM it takes no new connection, finishes the request under way, and exits with 0', async () => {
  const { url, pool } = await testDatabase()
  const { program, origin, status } = await startService({ DATABASE_URL: url })
  const other = await openTransaction(pool)
  await other.query('LOCK users')
  const creating = status('POST', '/users', ADA)
  await other.blocksSomeone()

  const exit = program.stop('SIGTERM')
  await expect.poll(() => fetch(`${origin}/healthz`).catch(() => 'refused')).toBe('refused')
  await other.query('COMMIT')

  expect(await creating).toBe(201)
  expect(await exit).toMatchObject({ code: 0, stdout: `listening on ${origin}\n` })
})
