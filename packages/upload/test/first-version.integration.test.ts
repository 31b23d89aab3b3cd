import { createHash } from 'node:crypto'
import { cp, readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { migrate } from '@testlevels/database'
import { testDatabase } from '@testlevels/database/testing'
import { expect, test } from 'vitest'
import { SingleOwner } from '../src/adapters/single-owner.ts'
import { ImageService } from '../src/core/image-service.ts'
import { sweep } from '../src/core/sweep.ts'
import { fakeService, photo } from './fake-service.ts'
import { MIGRATIONS } from '../src/adapters/postgres-migrations.ts'
import { openStores } from '../src/cli/stores.ts'

// Written by version 0.1.0, with the answers that it gave. Never change it: users have data like this.
const FIXTURE = join(import.meta.dirname, 'fixtures/0.1.0')
const asJson = (value: unknown) => JSON.parse(JSON.stringify(value))

test('opens the database and the files of the first version whole, and carries on with them', async () => {
  const [{ pool }, dataDir] = [await testDatabase(), await scratchFolder()]
  const answers = JSON.parse(await readFile(join(FIXTURE, 'answers.json'), 'utf8'))
  await pool.query(await readFile(join(FIXTURE, 'database.sql'), 'utf8'))
  await cp(join(FIXTURE, 'files'), join(dataDir, 'files'), { recursive: true })

  await migrate(pool, MIGRATIONS)
  const stores = await openStores({ dataDir }, pool)
  const service = new ImageService({
    ...(await fakeService()),
    ...stores,
    authenticator: new SingleOwner('token'),
  })
  const userImages = await service.signIn('token')

  expect(await sweep(stores, new AbortController().signal)).toMatchObject({ unfinished: 1 })
  expect(await readdir(join(dataDir, 'files/originals'))).toHaveLength(2)
  expect(asJson((await userImages.list({ limit: 10 })).items)).toEqual(answers.images)
  expect(asJson((await userImages.audit({ limit: 10 })).items)).toEqual(answers.audit)
  for (const { id, sha256 } of answers.images) {
    const { original, thumbnail } = await userImages.find(id)
    expect(
      createHash('sha256')
        .update(await buffer((await original()).stream))
        .digest('hex'),
    ).toBe(sha256)
    expect(Buffer.from(await thumbnail()).toString('latin1', 8, 12)).toBe('WEBP')
  }

  await userImages.upload(photo())
  await userImages.delete(answers.images[0].id)
  expect((await userImages.audit({ limit: 10 })).items).toHaveLength(answers.audit.length + 2)
})
