import assert from 'node:assert/strict'
import type { MetadataStore, Tables } from '../core/metadata-store.ts'
import type { Image } from '../core/image.ts'
import { auditLogSuite } from './audit-log-suite.ts'
import { imageRepositorySuite } from './image-repository-suite.ts'
import { addImage, reservedIds, sampleImage, uploadEntry } from './sample-image.ts'
import { assertSameData, type Test } from './suite.ts'

/**
 * What every `MetadataStore` must do: its images, its audit log, and the transaction that spans both. `create`
 * returns an empty one.
 *
 * @example
 * metadataStoreSuite(test, () => new FakeMetadataStore())
 */
export function metadataStoreSuite(test: Test, create: () => MetadataStore | Promise<MetadataStore>): void {
  imageRepositorySuite(
    (title, body) => test(`images: ${title}`, body),
    async () => (await create()).images,
  )
  auditLogSuite(
    (title, body) => test(`audit log: ${title}`, body),
    async () => (await create()).audit,
  )

  const image: Image = sampleImage()
  async function writeBoth({ images, audit }: Tables): Promise<string> {
    await images.add('owner-1', image)
    await audit.append('owner-1', uploadEntry(image))
    return 'written'
  }

  test('a transaction commits the image and the audit entry together', async () => {
    const metadata: MetadataStore = await create()
    await metadata.images.reserve(image.id, 'writer-1')

    assert.equal(await metadata.transaction(writeBoth), 'written')

    assertSameData(await metadata.images.find('owner-1', image.id), image)
    assertSameData((await metadata.audit.list('owner-1', { limit: 10 })).items, [uploadEntry(image)])
  })

  test('a transaction that fails rolls both back, and rejects with the same error', async () => {
    const metadata: MetadataStore = await create()
    const failure = new Error('the work failed')
    await metadata.images.reserve(image.id, 'writer-1')

    const failed: Promise<never> = metadata.transaction(async (tables) => {
      await writeBoth(tables)
      throw failure
    })

    await assert.rejects(failed, (error) => error === failure)
    assert.equal(await metadata.images.find('owner-1', image.id), undefined)
    assertSameData((await metadata.audit.list('owner-1', { limit: 10 })).items, [])
    assertSameData(await reservedIds(metadata.images), [{ id: image.id, writer: 'writer-1' }])
  })

  test('only one of two concurrent transactions removes an image', async () => {
    const metadata: MetadataStore = await create()
    await addImage(metadata.images, 'owner-1', image)
    const remove = (): Promise<unknown> =>
      metadata.transaction(({ images }) => images.remove('owner-1', image.id))

    assertSameData((await Promise.all([remove(), remove()])).filter(Boolean), [image])
  })
}
