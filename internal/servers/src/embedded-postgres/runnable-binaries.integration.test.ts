import { execFileSync } from 'node:child_process'
import * as fs from 'node:fs/promises'
import { basename, join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test, vi } from 'vitest'
import { accountFor } from './account.ts'
import type { Binaries } from './installed-binaries.ts'
import { copyBinaries, runnableFolder } from './runnable-binaries.ts'

/** A package laid out like the real one, inside a 0700 folder. Its `postgres` runs only if the link is there. */
async function packageWithoutLinks(): Promise<Binaries> {
  const root = await scratchFolder()
  for (const folder of ['bin', 'lib']) await fs.mkdir(join(root, 'native', folder), { recursive: true })
  await fs.writeFile(join(root, 'native/lib/library.1.0'), 'echo linked')
  await fs.writeFile(join(root, 'native/bin/postgres'), '#!/bin/sh\n. "${0%/*}/../lib/library.1"', {
    mode: 0o755,
  })
  const links = [{ source: 'native/lib/library.1.0', target: 'native/lib/library.1' }]
  return { root, version: basename(root), links }
}

test.each(['skipped', 'ran'])(
  'finds binaries that Postgres’s account can run when the install script %s',
  async (script) => {
    const binaries = await packageWithoutLinks()
    if (script === 'ran') await fs.symlink('library.1.0', join(binaries.root, 'native/lib/library.1'))
    const account = await accountFor(binaries.root)

    const bin = await runnableFolder(binaries, account)
    onTestFinished(() => fs.rm(join(bin, '../..'), { recursive: true }))

    expect(execFileSync(join(bin, 'postgres'), { ...account, encoding: 'utf8' })).toBe('linked\n')
  },
)

test('does not open up the private folder that the binaries are installed in', async () => {
  const binaries = await packageWithoutLinks()

  const bin = await runnableFolder(binaries, await accountFor(binaries.root))
  onTestFinished(() => fs.rm(join(bin, '../..'), { recursive: true }))

  expect((await fs.stat(binaries.root)).mode & 0o777).toBe(0o700)
})

test('uses the installed binaries where they run', async () => {
  const binaries = await packageWithoutLinks()
  await fs.symlink('library.1.0', join(binaries.root, 'native/lib/library.1'))

  expect(await runnableFolder(binaries, undefined)).toBe(join(binaries.root, 'native/bin'))
})

test('copies them to /tmp, else to TMPDIR, else to /var/tmp', async () => {
  const [binaries, tmpdir] = [await packageWithoutLinks(), await scratchFolder()]
  vi.stubEnv('TMPDIR', tmpdir)
  onTestFinished(() => void vi.unstubAllEnvs())

  const copies = ['/tmp', tmpdir, '/var/tmp'].map(
    (parent) => `${parent}/testlevels-postgres-${binaries.version}-${process.arch}-${process.getuid!()}`,
  )
  for (const copy of copies) onTestFinished(() => fs.rm(copy, { recursive: true, force: true }))

  for (const copy of copies.slice(0, 2)) {
    expect(await runnableFolder(binaries, undefined)).toBe(`${copy}/native/bin`)
    // That rules this copy out.
    await fs.chmod(copy, 0o775)
  }

  // Where /var/tmp is read-only, it is the error that names it.
  expect(await runnableFolder(binaries, undefined).catch(String)).toContain(copies[2])
})

test('says so when the binaries run nowhere', async () => {
  const binaries = { ...(await packageWithoutLinks()), version: 'no path has \0' }

  await expect(runnableFolder(binaries, undefined)).rejects.toThrow(
    'its binaries do not run on this system: ',
  )
})

test('copies again only the file that was cut short', async () => {
  const [binaries, parent] = [await packageWithoutLinks(), await scratchFolder()]
  const copy = await copyBinaries(binaries, parent)
  const [whole, cut] = [join(copy, 'native/bin/postgres'), join(copy, 'native/lib/library.1.0')]
  const { ino } = await fs.stat(whole)
  await fs.truncate(cut, 4)

  await copyBinaries(binaries, parent)

  expect(await fs.stat(whole)).toMatchObject({ ino })
  expect(await fs.readFile(cut, 'utf8')).toBe('echo linked')
})

test('makes a copy that everybody can run, whatever the umask and the installed modes', async () => {
  const [binaries, parent] = [await packageWithoutLinks(), await scratchFolder()]
  await fs.chmod(join(binaries.root, 'native/bin/postgres'), 0o600)
  const umask = process.umask(0o077)

  const copy = await copyBinaries(binaries, parent).finally(() => process.umask(umask))

  for (const path of ['.', 'native/bin', 'native/bin/postgres']) {
    expect((await fs.stat(join(copy, path))).mode & 0o777).toBe(0o755)
  }
})

test('copies binaries that start without their links, for an extension may need those', async () => {
  const binaries = await packageWithoutLinks()
  await fs.writeFile(join(binaries.root, 'native/bin/postgres'), '#!/bin/sh')

  const bin = await runnableFolder(binaries, undefined)
  onTestFinished(() => fs.rm(join(bin, '../..'), { recursive: true }))

  expect(await fs.readdir(join(bin, '../lib'))).toContain('library.1')
})

test('does not use a link in place of the copy', async () => {
  const [binaries, parent] = [await packageWithoutLinks(), await scratchFolder()]
  const copy = await copyBinaries(binaries, parent)
  await fs.rename(copy, join(parent, 'elsewhere'))
  await fs.symlink('elsewhere', copy)

  await expect(copyBinaries(binaries, parent)).rejects.toThrow("is not this user's own folder")
})

test('does not use a copy that another user owns', async () => {
  const [binaries, parent] = [await packageWithoutLinks(), await scratchFolder()]
  const getuid = vi.spyOn(process, 'getuid').mockReturnValue(54_321)

  const copying = copyBinaries(binaries, parent).finally(() => getuid.mockRestore())

  await expect(copying).rejects.toThrow("is not this user's own folder")
})

test('does not use a copy that others could have written to', async () => {
  const [binaries, parent] = [await packageWithoutLinks(), await scratchFolder()]
  await fs.chmod(await copyBinaries(binaries, parent), 0o777)

  await expect(copyBinaries(binaries, parent)).rejects.toThrow("is not this user's own folder")
})
