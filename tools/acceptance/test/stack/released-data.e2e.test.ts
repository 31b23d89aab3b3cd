import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { startProgram } from '@testlevels/harness/run-program'
import { installedRelease, ROOT, run } from '@testlevels/harness/scratch-checkout'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { reasonToSkip } from './history.ts'

const RELEASES = ['afef018', 'eeb4949']
const PHOTO = join(ROOT, 'packages/upload/src/adapters/imaging/fixtures/phone.heic')

/** Starts what `npm start` starts in that checkout, on `dataDir`. */
async function startStack(checkout: string, dataDir: string) {
  const program = startProgram([join(checkout, 'apps/stack/src/main.ts')], {
    env: { DATA_DIR: dataDir, PORT: '0' },
  })
  const [, uploadUrl, token] = await program.waitFor(/Open (\S+)\/#token=(\S+)\n/)
  const [, usersUrl] = await program.waitFor(/users service is on (\S+),/)
  const adminToken = (await readFile(join(dataDir, 'users/admin-token'), 'utf8')).trim()
  const client = (url?: string, bearer?: string) => async (path: string, init?: RequestInit) => {
    const response = await fetch(url + path, { ...init, headers: { authorization: `Bearer ${bearer}` } })
    if (!response.ok) throw new Error(`${path} answered ${response.status}`)
    return response
  }
  return {
    token,
    adminToken,
    upload: client(uploadUrl, token),
    users: client(usersUrl, adminToken),
    stop: () => program.stop(),
  }
}

/** All that the folder holds, as its owner sees it. */
async function contentsOf({ token, adminToken, upload, users }: Awaited<ReturnType<typeof startStack>>) {
  const { items: images } = await (await upload('/images')).json()
  return {
    token,
    adminToken,
    users: (await (await users('/users')).json()).items,
    images,
    audit: (await (await upload('/audit')).json()).items,
    original: await (await upload(`/images/${images[0].id}/original`)).bytes(),
    thumbnail: await (await upload(`/images/${images[0].id}/thumbnail`)).bytes(),
  }
}

test.for(RELEASES)('a data folder that release %s wrote opens whole', async (commit, { skip }) => {
  const reason = reasonToSkip(ROOT, commit, process.env)
  if (reason) {
    // vitest's default reporter does not print the reason for a skip.
    console.warn(`Skipped. ${reason}`)
    skip(reason)
  }
  const release = await installedRelease(await scratchFolder(), commit)
  await run(release, ['pnpm', 'turbo', 'build', '--filter=@testlevels/stack^...'])
  const dataDir = await scratchFolder()
  const old = await startStack(release, dataDir)
  const body = new FormData()
  body.set('file', new File([await readFile(PHOTO)], '写真.heic'))
  await old.upload('/images', { method: 'POST', body })
  const written = await contentsOf(old)
  await old.stop()

  const today = await startStack(ROOT, dataDir)

  expect(written).toMatchObject({ users: [{ name: 'Starter' }], images: [{ name: '写真.heic' }] })
  expect(await contentsOf(today)).toEqual(written)
})
