import { existsSync, globSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { readSteps } from '@testlevels/docs/steps'
import { ROOT } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { startProgram } from '@testlevels/harness/run-program'
import { describe, expect, onTestFinished, test } from 'vitest'

const PAGE = readFileSync(join(ROOT, 'docs/postgres.md'), 'utf8')
/** Debian's programs. They are of an older major version than the embedded server. */
const [OLD_BIN] = globSync('/usr/lib/postgresql/1[5-7]/bin')
const IS_ROOT = process.getuid?.() === 0

const section = (heading: string) => PAGE.split(/^## /m).find((text) => text.startsWith(`${heading}\n`))!
const recipes = (heading: string) =>
  readSteps(section(heading)).flatMap((step) => (step.kind === 'run' ? step.command : []))

/** A terminal in an empty folder, with `users-service` installed and `DATA_DIR=data`. */
async function terminal() {
  const folder = await scratchFolder()
  mkdirSync(join(folder, 'bin'))
  symlinkSync(join(ROOT, 'packages/users/dist/cli.js'), join(folder, 'bin/users-service'))
  const PATH = [join(folder, 'bin'), dirname(process.execPath), process.env.PATH].join(delimiter)
  const options = { command: 'bash', cwd: folder, env: { PATH, OLD_BIN, DATA_DIR: 'data', PORT: '0' } }
  const start = (commands: string) => startProgram(['-e', '-o', 'pipefail', '-c', commands], options)

  async function type(commands: string) {
    const { code, stdout, stderr } = await start(commands).exited
    if (code !== 0) throw new Error(`$ ${commands}\n${stdout}${stderr}`)
    return stdout
  }

  /** Postgres refuses to run as root. */
  const typeAsOwner = (commands: string) =>
    type(IS_ROOT ? `chown -R postgres .; runuser -u postgres -- bash -e <<'END'\n${commands}\nEND` : commands)

  async function serve(commands = 'users-service serve', dataDir = 'data') {
    const program = start(commands.replace('users-service', 'exec users-service'))
    const [, origin] = await program.waitFor(/^listening on (\S+)\n/m)
    const admin = readFileSync(join(folder, dataDir, 'admin-token'), 'utf8').trim()
    async function send(method: string, path: string, body = {}, token = admin) {
      const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' }
      const json = method === 'POST' ? JSON.stringify(body) : null
      return (await fetch(origin + path, { method, headers, body: json })).json()
    }
    return { send, stop: () => program.stop() }
  }

  /** Starts Debian's Postgres on a new cluster, which holds its password as ours do. */
  async function startOldServer(cluster: string) {
    await typeAsOwner(`mkdir -p ${cluster}; echo secret > password
      "$OLD_BIN/initdb" -D ${cluster} -U postgres -A scram-sha-256 --pwfile password -E UTF8 --locale C --no-sync
      mv password ${cluster}
      "$OLD_BIN/pg_ctl" start -D ${cluster} -l old.log -o '-h 127.0.0.1 -p 5498 -k ""'`)
    const stop = async () => {
      if (existsSync(join(folder, cluster, 'postmaster.pid')))
        await typeAsOwner(`"$OLD_BIN/pg_ctl" stop -D ${cluster}`)
    }
    onTestFinished(stop)
    return { url: 'postgres://postgres:secret@127.0.0.1:5498/postgres', stop }
  }
  return { folder, type, typeAsOwner, serve, startOldServer }
}

type Service = Awaited<ReturnType<Awaited<ReturnType<typeof terminal>>['serve']>>

async function addAda({ send }: Service) {
  const user = await send('POST', '/users', { name: 'Ada 写', email: 'ada@example.com' })
  const { token } = await send('POST', `/users/${user.id}/tokens`)
  return { user, token }
}

/** Whom the token signs in, and who is listed once another user has been added. */
async function contentsOf({ send }: Service, token: string) {
  await send('POST', '/users', { name: 'Bea', email: 'bea@example.com' })
  const { items } = await send('GET', '/users')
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
    await expect(type(migrate)).resolves.toBeDefined()
  })
})
