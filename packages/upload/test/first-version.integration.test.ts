import { createHash } from 'node:crypto'
import { cp, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { migrate } from '@testlevels/service/database'
import { testPool } from '@testlevels/service/database/testing'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { MIGRATIONS } from '../src/adapters/postgres/postgres-migrations.ts'
import { SingleOwner } from '../src/adapters/single-owner.ts'
import { openStores } from '../src/cli/stores.ts'
import { ImageService } from '../src/core/image-service.ts'
import { sweep } from '../src/core/sweep.ts'
import { fakeService, photo } from './fakes/fake-service.ts'

// Written by version 0.1.0, with the answers that it gave. Never change it: users have data like this.
const FIXTURE = join(import.meta.dirname, 'fixtures/0.1.0')
const answers = JSON.parse(await readFile(join(FIXTURE, 'answers.json'), 'utf8'))
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value))

/** Today's code on a copy of that data, after today's migrations. */
async function upgrade() {
  const [{ pool }, dataDir] = [await testPool({ empty: true }), await scratchFolder()]
  await pool.query(await readFile(join(FIXTURE, 'database.sql'), 'utf8'))
  await cp(join(FIXTURE, 'files'), join(dataDir, 'files'), { recursive: true })
  await migrate(pool, MIGRATIONS)
  const stores = await openStores({ dataDir }, pool)
  const authenticator = new SingleOwner('token')
  const service = new ImageService({ ...(await fakeService()), ...stores, authenticator })
  return { dataDir, stores, userImages: await service.signIn('token') }
}

test('lists the images and the audit log as version 0.1.0 did', async () => {
  const { userImages } = await upgrade()

  expect(asJson((await userImages.list({ limit: 10 })).items)).toEqual(answers.images)
  expect(asJson((await userImages.audit({ limit: 10 })).items)).toEqual(answers.audit)
})

test('reads every file that version 0.1.0 stored', async () => {
  const { userImages } = await upgrade()

  for (const { id, sha256 } of answers.images) {
    const { original, thumbnail } = await userImages.find(id)
    const bytes = await buffer((await original()).stream)
    expect(createHash('sha256').update(bytes).digest('hex')).toBe(sha256)
    expect(Buffer.from(await thumbnail()).toString('latin1', 8, 12)).toBe('WEBP')
  }
})

test('sweeps only the upload that version 0.1.0 left unfinished', async () => {
  const { stores, dataDir } = await upgrade()

  expect(await sweep(stores, new AbortController().signal)).toMatchObject({ unfinished: 1 })

  const imageIds = answers.images.map(({ id }: { id: string }) => id)
  expect(new Set(await readdir(join(dataDir, 'files/originals')))).toEqual(new Set(imageIds))
})

test('goes on writing to the tables of version 0.1.0', async () => {
  const { userImages } = await upgrade()

  await userImages.upload(photo())
  await userImages.delete(answers.images[0].id)

  expect((await userImages.audit({ limit: 10 })).items).toHaveLength(answers.audit.length + 2)
})
