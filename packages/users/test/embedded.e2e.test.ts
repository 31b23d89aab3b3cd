import { once } from 'node:events'
import { existsSync, watch } from 'node:fs'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { seedDataDir } from '@testlevels/service/database/testing'
import { listen } from '@testlevels/harness/loopback'
import { runProgram, startProgram } from '@testlevels/harness/run-program'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { CLI, type RunningService, startService } from './start-service.ts'

// The tests share one cluster. None depends on what another left.
const DATA_DIR = await mkdtemp(join(tmpdir(), 'testlevels-'))
const PID_FILE = join(DATA_DIR, 'postgres/postmaster.pid')
beforeAll(() => seedDataDir(DATA_DIR))
afterAll(() => rm(DATA_DIR, { recursive: true, force: true }))

const newUser = () => ({ name: 'Ada Lovelace', email: `${crypto.randomUUID()}@example.com` })

/** Four clients create users. `crash` is called after the 20th, and they go on until the service is gone. */
async function createdUntilCrash({ send }: RunningService, crash: () => void): Promise<string[]> {
  const locations: string[] = []
  async function client() {
    for (;;) {
      const response = await send('POST', '/users', newUser()).catch(() => undefined)
      if (response?.status !== 201) return
      if (locations.push(response.headers.get('location')!) === 20) crash()
    }
  }
  await Promise.all([client(), client(), client(), client()])
  return locations
}

test('after kill -9 of the service and its Postgres during writes, starts again with every user that got a 201', async () => {
  const crashing = await startService({ DATA_DIR })
  const postgres = Number.parseInt(await readFile(PID_FILE, 'utf8'))
  const created = await createdUntilCrash(crashing, () => {
    process.kill(postgres, 'SIGKILL')
    crashing.program.child.kill('SIGKILL')
  })
  await crashing.program.exited

  const { status } = await startService({ DATA_DIR })

  expect(created.length).toBeGreaterThanOrEqual(20)
  for (const location of created) expect(await status('GET', location)).toBe(200)
})

test('stops its Postgres and exits with 0 on a Ctrl-C that comes while Postgres starts', async () => {
  const changes = watch(dirname(PID_FILE))
  onTestFinished(() => changes.close())
  const program = startProgram([CLI, 'serve'], { env: { DATA_DIR, ADMIN_TOKEN: 'admin', PORT: '0' } })
  while (!existsSync(PID_FILE)) await once(changes, 'change')

  expect(await program.stop('SIGINT')).toMatchObject({ code: 0 })
  expect(existsSync(PID_FILE)).toBe(false)
})

test('refuses a port in use on the HOST that it is given, and leaves no Postgres running', async () => {
  const port = await listen(createServer())

  // 127.1 is short for 127.0.0.1. Every machine has that address, and yet it is not the default.
  const exit = await runProgram([CLI, 'serve', '--port', `${port}`, '--data-dir', DATA_DIR], {
    env: { ADMIN_TOKEN: 'admin', DATABASE_URL: '', HOST: '127.1' },
  })

  expect(exit).toMatchObject({ code: 1, stdout: '' })
  expect(exit.stderr).toMatch(
    new RegExp(`^users-service: Cannot listen on http://127.1:${port}: the port is in use.*\\n$`),
  )
  expect(existsSync(PID_FILE)).toBe(false)
})

test('refuses an admin token file that is spoilt, and leaves no Postgres running', async () => {
  await writeFile(join(DATA_DIR, 'admin-token'), 'two words')

  const exit = await runProgram([CLI, 'serve'], { env: { DATA_DIR, PORT: '0' } })

  expect(exit).toMatchObject({ code: 1, stderr: expect.stringContaining('admin-token must hold one word') })
  expect(existsSync(PID_FILE)).toBe(false)
})

test('`migrate` starts the Postgres in the data folder, and stops it again', async () => {
  const log = join(DATA_DIR, 'postgres.log')
  await rm(log, { force: true })

  expect(await runProgram([CLI, 'migrate', '--data-dir', DATA_DIR])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/the database is up to date\n$/),
  })
  expect(existsSync(log)).toBe(true)
  expect(existsSync(PID_FILE)).toBe(false)
})
