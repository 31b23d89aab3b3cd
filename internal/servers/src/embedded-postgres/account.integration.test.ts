import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { accountFor, accountNamed, giveToAccount, pathFromInside } from './account.ts'
import { openCluster } from './open-cluster.ts'

const POSTGRES = { uid: 70, gid: 71 }
const NOBODY = { uid: 99, gid: 98 }

const runAs = (uid: number) => vi.spyOn(process, 'getuid').mockReturnValue(uid)
const ownerOf = (path: string) => ({ uid: fs.lstatSync(path).uid, gid: fs.lstatSync(path).gid })
afterEach(() => void vi.restoreAllMocks())

test('finds an account by its name', async () => {
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'nobody'])))

  expect(await accountNamed('nobody')).toEqual({ uid, gid })
})

test.each(['no-such-account', 'root'])('finds no usable account by the name %s', async (name) => {
  expect(await accountNamed(name)).toBeUndefined()
})

test('a user who is not root needs no second account', async () => {
  runAs(1000)

  expect(await accountFor(await scratchFolder())).toBeUndefined()
})

test.each([
  ['postgres', { postgres: POSTGRES, nobody: NOBODY }, POSTGRES],
  ['nobody, if there is no postgres', { nobody: NOBODY }, NOBODY],
])('root runs a new cluster as %s', async (_, accounts, expected) => {
  runAs(0)

  expect(await accountFor(join(await scratchFolder(), 'new'), async (name) => accounts[name])).toBe(expected)
})

test('root is told when there is neither account', async () => {
  runAs(0)

  const finding = accountFor(join(await scratchFolder(), 'new'), async () => undefined)

  await expect(finding).rejects.toThrow('there is no "postgres" or "nobody" account')
})

test('a process that starts in a folder reaches it by the path from inside', async () => {
  const cwd = await scratchFolder()
  fs.writeFileSync(join(cwd, 'PG_VERSION'), '18')

  expect(execFileSync('cat', [join(pathFromInside(cwd, POSTGRES), 'PG_VERSION')], { cwd }).toString()).toBe(
    '18',
  )
})

test('a password file that cannot be read is not taken for a missing one', async () => {
  const folder = await scratchFolder()
  fs.mkdirSync(join(folder, 'password'))

  await expect(openCluster(folder)).rejects.toThrow('EISDIR')
})

describe('as root', () => {
  beforeEach(({ skip }) => skip(process.getuid!() !== 0, 'only root can give files away'))

  test('a cluster is run as its owner', async () => {
    const folder = await scratchFolder()
    fs.chownSync(folder, 1234, 5678)

    expect(await accountFor(folder)).toEqual({ uid: 1234, gid: 5678 })
  })

  test('a cluster that root owns is run as postgres', async () => {
    expect(await accountFor(await scratchFolder(), async () => POSTGRES)).toBe(POSTGRES)
  })

  test('a folder keeps its owner when there is no second account', async () => {
    const folder = await scratchFolder()
    fs.chownSync(folder, 1234, 5678)

    giveToAccount(folder, undefined)

    expect(ownerOf(folder)).toEqual({ uid: 1234, gid: 5678 })
  })

  test('the account gets all of the folder, and nothing that a link leads to', async () => {
    const [folder, outside] = [await scratchFolder(), await scratchFolder()]
    fs.mkdirSync(join(folder, 'base'))
    fs.writeFileSync(join(folder, 'base/1'), '')
    fs.symlinkSync(outside, join(folder, 'link'))

    giveToAccount(folder, POSTGRES)

    for (const name of ['.', 'base', 'base/1', 'link']) expect(ownerOf(join(folder, name))).toEqual(POSTGRES)
    expect(ownerOf(outside).uid).toBe(0)
  })

  test('a cluster from a backup gets its owner and mode back, and the folder above stays root’s own', async () => {
    const dataDir = await scratchFolder()
    const folder = join(dataDir, 'postgres')
    fs.mkdirSync(folder, { mode: 0o755 })
    fs.writeFileSync(join(folder, 'password'), 'secret\n')

    const { account, password } = await openCluster(folder)

    expect(fs.statSync(folder)).toMatchObject({ uid: account!.uid, mode: 0o40700 })
    // Without /proc, the account must be able to pass through it.
    expect(fs.statSync(dataDir)).toMatchObject({
      uid: 0,
      mode: fs.existsSync('/proc/self') ? 0o40700 : 0o40710,
    })
    expect(password).toBe('secret')
  })
})
