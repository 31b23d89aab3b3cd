// The commands run in this process. Signals and the built files are for the e2e tests.
import { readdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { CLOSED_PORT } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { testDatabase } from '@testlevels/postgres'
import { UsageError } from '@testlevels/runtime'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { usersApp } from '../../test/app-in-process.ts'
import { usersProgram } from './program.ts'

const VARIABLES = ['HOST', 'PORT', 'DATABASE_URL', 'DATA_DIR', 'USERS_URL', 'ADMIN_TOKEN']
const ADA = { name: 'Ada Lovelace', email: 'ada@example.com' }

/** Runs a command, and gives the lines that it printed and the error that it ended with. */
async function run(args: string[], env: NodeJS.ProcessEnv) {
  for (const name of VARIABLES) vi.stubEnv(name, env[name])
  const log = vi.spyOn(console, 'log').mockReturnValue()
  onTestFinished(() => void vi.unstubAllEnvs().restoreAllMocks())

  const [result] = await Promise.allSettled([usersProgram().parseAsync(args, { from: 'user' })])
  return { printed: log.mock.calls.flat(), error: result.reason }
}

test('`migrate` names what it applied to the given database, and leaves the data folder alone', async () => {
  const { url } = await testDatabase({ empty: true })
  const DATA_DIR = await scratchFolder()

  expect(await run(['migrate'], { DATABASE_URL: url, DATA_DIR })).toEqual({
    printed: ['applied 001.do.create-users.sql', 'the database is up to date'],
  })
  expect(await readdir(DATA_DIR)).toEqual([])
})

test('`serve` refuses an ADMIN_TOKEN that no client could send, before it opens the database', async () => {
  const env = { ADMIN_TOKEN: 'two words', DATABASE_URL: `postgres://127.0.0.1:${CLOSED_PORT}` }

  const { error } = await run(['serve'], env)

  expect(error).toBeInstanceOf(UsageError)
  expect(error.message).toContain('ADMIN_TOKEN must be one word')
})

describe('`add-user`', () => {
  /** A service whose admin token is "admin", and the command that adds Ada to it. */
  async function setup() {
    const { app, users } = await usersApp()
    onTestFinished(() => app.close())
    const USERS_URL = await app.listen({ host: '127.0.0.1', port: 0 })
    const DATA_DIR = await scratchFolder()
    const addAda = (ADMIN_TOKEN?: string) =>
      run(['add-user', '--name', ADA.name, '--email', ADA.email], { USERS_URL, DATA_DIR, ADMIN_TOKEN })
    return { users, addAda, DATA_DIR, tokenFile: join(DATA_DIR, 'admin-token') }
  }

  test.each([
    ['the token in DATA_DIR without ADMIN_TOKEN', undefined, 'admin\n'],
    ['ADMIN_TOKEN, whatever is in DATA_DIR', 'admin', 'not a token'],
  ])('uses %s', async (_which, ADMIN_TOKEN, saved) => {
    const { addAda, tokenFile } = await setup()
    await writeFile(tokenFile, saved)

    expect(await addAda(ADMIN_TOKEN)).toEqual({ printed: [expect.stringMatching(/^usr_/)] })
  })

  test('fails and prints no token when the email is taken', async () => {
    const { users, addAda } = await setup()
    await users.create(ADA)

    const { printed, error } = await addAda('admin')

    expect(error.message).toContain('ada@example.com already exists')
    expect(error).not.toBeInstanceOf(UsageError)
    expect(printed).toEqual([])
  })

  test('is used wrongly when it finds no admin token, and generates none', async () => {
    const { addAda, tokenFile, DATA_DIR } = await setup()

    const { error } = await addAda()

    expect(error).toBeInstanceOf(UsageError)
    expect(error.message).toContain(`There is no admin token in ${tokenFile}. Set ADMIN_TOKEN`)
    expect(await readdir(DATA_DIR)).toEqual([])
  })

  test('is used wrongly when ADMIN_TOKEN cannot be a token', async () => {
    const { addAda } = await setup()

    const { error } = await addAda('two words')

    expect(error).toBeInstanceOf(UsageError)
    expect(error.message).toContain('ADMIN_TOKEN must be one word')
  })
})
