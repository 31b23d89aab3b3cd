import { globSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { readSteps } from '@testlevels/repo/steps'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { describe, expect, test } from 'vitest'
import { OLD_BIN, type Service, terminal } from './terminal.ts'

const PAGE = readFileSync(join(ROOT, 'docs/postgres.md'), 'utf8')

const section = (heading: string) => PAGE.split(/^## /m).find((text) => text.startsWith(`${heading}\n`))!
const recipes = (heading: string) =>
  readSteps(section(heading)).flatMap((step) => (step.kind === 'run' ? step.command : []))

async function addAda({ send }: Service) {
  const user = await send<{ id: string }>('POST', '/users', { name: 'Ada 写', email: 'ada@example.com' })
  const { token } = await send<{ token: string }>('POST', `/users/${user.id}/tokens`)
  return { user, token }
}

/** Whom the token signs in, and who is listed once another user has been added. */
async function contentsOf({ send }: Service, token: string) {
  await send('POST', '/users', { name: 'Bea', email: 'bea@example.com' })
  const { items } = await send<{ items: { name: string }[] }>('GET', '/users')
  return { me: await send('GET', '/me', {}, token), names: items.map(({ name }) => name) }
}

test('a backup restores the users and their tokens', async () => {
  const { folder, type, serve } = await terminal()
  const [backUp, restore] = recipes('Back up')
  const original = await serve()
  const { user, token } = await addAda(original)
  await original.stop()

  await type(backUp)
  rmSync(join(folder, 'data'), { recursive: true })
  const restored = await serve(restore, 'restored/data')

  expect(await contentsOf(restored, token)).toEqual({ me: user, names: ['Ada 写', 'Bea'] })
})

test('the move to another server names every table of both services', () => {
  const sql = globSync(join(ROOT, 'packages/*/migrations/*.sql')).map((file) => readFileSync(file, 'utf8'))
  const tables = sql.join('\n').match(/(?<=create table )\w+/gi)!

  expect(section('Move to a server of your own').split(/\W+/)).toEqual(expect.arrayContaining(tables))
})

describe.runIf(OLD_BIN || process.env.TEST_SERVICES)("with Debian's Postgres installed", () => {
  test('a dump carries the data over to a new major version', async () => {
    const { type, typeAsOwner, serve, startOldServer } = await terminal()
    const [dump, fill] = recipes('When the major version changes')
    const oldServer = await startOldServer('data/postgres')
    const oldRelease = await serve(`DATABASE_URL=${oldServer.url} users-service serve`)
    const { user, token } = await addAda(oldRelease)
    await oldRelease.stop()
    await oldServer.stop()
    await expect(serve()).rejects.toThrow('initialized by PostgreSQL version')

    await typeAsOwner(dump)
    const empty = await serve()
    await type(`OLD=$DATA_DIR/postgres.old\n${fill}`)
    await empty.stop()

    expect(await contentsOf(await serve(), token)).toEqual({ me: user, names: ['Ada 写', 'Bea'] })
  })

  test("psql moves the data to a server of one's own", async () => {
    const { type, serve, startOldServer } = await terminal()
    const [move] = recipes('Move to a server of your own')
    const { url } = await startOldServer('own')
    const embedded = await serve()
    const { user, token } = await addAda(embedded)

    const output = await type(move.replace(/^NEW=.*/m, `NEW=${url}`))
    await embedded.stop()
    const moved = await serve(`DATABASE_URL=${url} users-service serve`)

    expect(output).toContain('COPY 1\nCOPY 1\n')
    expect(await contentsOf(moved, token)).toEqual({ me: user, names: ['Ada 写', 'Bea'] })
  })

  test('psql and a second command reach the server of a running service', async () => {
    const { type, serve } = await terminal()
    const [psql, migrate] = recipes('The embedded server')
    await addAda(await serve())

    expect(await type(`${psql} <<< 'select email from users'`)).toContain('ada@example.com')
    await expect(type('users-service migrate')).rejects.toThrow('in use by another process')
    expect(await type(migrate)).toBe('the database is up to date\n')
  })
})
