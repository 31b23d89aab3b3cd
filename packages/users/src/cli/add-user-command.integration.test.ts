import { readdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { runCommand } from '../../test/run-command.ts'
import { usersApp } from '../../test/users-app.ts'

async function setup() {
  const [{ app, users }, dataDir] = [await usersApp(), await scratchFolder()]
  onTestFinished(() => app.close())
  const USERS_URL = await app.listen({ host: '127.0.0.1', port: 0 })
  const addUser = (ADMIN_TOKEN?: string) =>
    runCommand(['add-user', '--name', 'Ada Lovelace', '--email', 'ada@example.com'], {
      USERS_URL,
      DATA_DIR: dataDir,
      ADMIN_TOKEN,
    })
  return { users, dataDir, addUser, keep: (token: string) => writeFile(join(dataDir, 'admin-token'), token) }
}

test("prints the new user's token, and nothing else", async () => {
  const { users, addUser } = await setup()

  const output = await addUser('admin')

  expect(output).toEqual({ stdout: expect.stringMatching(/^\S+\n$/), stderr: '' })
  expect(await users.authenticate(output.stdout.trim())).toMatchObject({
    name: 'Ada Lovelace',
    email: 'ada@example.com',
  })
})

test.each([
  ['the token in DATA_DIR without ADMIN_TOKEN', undefined, 'admin\n'],
  ['the token in DATA_DIR when ADMIN_TOKEN is empty', '', 'admin'],
  ['ADMIN_TOKEN before the token in DATA_DIR', 'admin', 'stale'],
])('uses %s', async (_which, ADMIN_TOKEN, kept) => {
  const { addUser, keep } = await setup()
  await keep(kept)

  expect((await addUser(ADMIN_TOKEN)).stdout).toMatch(/^usr_/)
})

test('is used wrongly when it finds no admin token, and makes none', async () => {
  const { dataDir, addUser } = await setup()

  const adding = addUser()

  await expect(adding).rejects.toThrow(UsageError)
  await expect(adding).rejects.toThrow(`There is no admin token in ${dataDir}/admin-token. Set ADMIN_TOKEN`)
  expect(await readdir(dataDir)).toEqual([])
})

test('names ADMIN_TOKEN when that cannot be a token', async () => {
  const { addUser } = await setup()

  await expect(addUser('two words')).rejects.toThrow(/^ADMIN_TOKEN must be one word/)
})
