import { randomUUID } from 'node:crypto'
import { readdir } from 'node:fs/promises'
import { request } from 'node:http'
import { join } from 'node:path'
import { CLOSED_PORT, serveHttp } from '@testlevels/harness/loopback'
import { runProgram, startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/database/testing'
import { getResponse } from 'msw'
import { expect, onTestFinished, test } from 'vitest'
import { usersHandlers } from '../src/testing/users-handlers.ts'
import { MIGRATIONS } from '../src/adapters/postgres-migrations.ts'
import { filePart, FORM_HEADERS } from './fake-api.ts'
import { CLI, PNG, startService } from './running-service.ts'

/** The users double, behind a port. */
function serveUsers(state: { databaseDown: boolean }) {
  return serveHttp(({ url, headers: { authorization = '' } }, response) => {
    const handlers = usersHandlers({ url: 'http://users.test', tokens: { 'good-token': 'user-1' }, ...state })
    const asked = new Request(`http://users.test${url}`, { headers: { authorization } })
    void getResponse(handlers, asked).then(async (answer) =>
      response.writeHead(answer!.status).end(await answer!.text()),
    )
  })
}

test('obeys its limits and the users service, and needs no Redis to be up', async () => {
  const users = { databaseDown: false }
  const DATA_DIR = await scratchFolder()
  const env = {
    DATA_DIR,
    DATABASE_URL: (await testDatabase()).url,
    USERS_URL: await serveUsers(users),
    REDIS_URL: `redis://:redis-password@127.0.0.1:${CLOSED_PORT}`,
    MAX_BYTES: String(PNG.length),
    MAX_PIXELS: '6',
    MAX_UPLOADS: '1',
  }
  const { program, origin, upload } = await startService(env, 'good-token')
  const gifOf3By3 = Buffer.from('R0lGODlhAwADAIAAAExpcQCAgCH5BAUAAAAALAAAAAADAAMAAAIDjH8FADs=', 'base64')

  expect(await (await upload(PNG, 'Ü a"b<i>.jpg')).json()).toMatchObject({
    name: 'Ü a"b<i>.jpg',
    contentType: 'image/png',
  })
  expect(await (await upload(Buffer.concat([PNG, Buffer.of(0)]))).text()).toMatch(/413.*bytes/)
  expect(await (await upload(gifOf3By3)).text()).toMatch(/413.*pixels/)

  const slow = request(`${origin}/images`, { method: 'POST', headers: FORM_HEADERS }).on('error', () => {})
  slow.write(filePart('the first half'))
  await expect.poll(() => readdir(join(DATA_DIR, 'incoming'))).toHaveLength(1)
  expect(await (await upload()).text()).toMatch(/503.*Too many uploads/)

  users.databaseDown = true
  expect(await (await upload()).text()).toMatch(/503.*users service/)
  expect((await fetch(`${origin}/readyz`)).status).toBe(200)

  slow.destroy()
  const { code, stderr } = await program.stop()
  expect(code).toBe(0)
  expect(await readdir(join(DATA_DIR, 'incoming'))).toEqual([])
  expect(stderr).toContain('Redis is down')
  expect(stderr).not.toMatch(/redis-password|good-token/)
})

test('migrates, and sweeps up a deletion that was cut short', async () => {
  const { url, pool } = await testDatabase()
  const env = { DATABASE_URL: url, DATA_DIR: await scratchFolder() }

  expect(await runProgram([CLI, 'migrate'], { env })).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^applied 001/),
  })
  await pool.query('INSERT INTO upload_reservations (id) VALUES ($1)', [randomUUID()])

  expect(await runProgram([CLI, 'sweep'], { env })).toMatchObject({
    code: 0,
    stdout: 'unfinished uploads and deletions removed: 1\ntemporary files removed: 0\n',
  })
})

test('ends on Ctrl-C while it waits for the migration of another replica', async () => {
  const { url, pool } = await testDatabase(MIGRATIONS)
  const other = await pool.connect()
  onTestFinished(() => other.release(true))
  await other.query(`BEGIN; LOCK ${MIGRATIONS.table}`)
  const env = { DATABASE_URL: url, DATA_DIR: await scratchFolder(), UPLOAD_TOKEN: 'token', PORT: '0' }
  const program = startProgram([CLI, 'serve'], { env })
  const waiting = 'SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))'
  await expect.poll(() => other.query(waiting)).toMatchObject({ rowCount: 1 })

  expect(await program.stop('SIGINT')).toMatchObject({ signal: 'SIGINT', stdout: '' })
})
