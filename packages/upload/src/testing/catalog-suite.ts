import { describe, expect, test } from 'vitest'
import type { Catalog, Tables } from '../core/catalog.ts'
import type { Image } from '../core/image.ts'
import { auditLogSuite } from './audit-log-suite.ts'
import { recordsSuite } from './records-suite.ts'
import { addImage, sampleImage, uploadEntry } from './sample-image.ts'

/**
 * What every `Catalog` must do: its records, its audit log, and the transaction that spans both. `create`
 * returns an empty one.
 *
 * @example
 * catalogSuite(() => new FakeCatalog())
 */
export function catalogSuite(create: () => Catalog | Promise<Catalog>): void {
  describe('records', () => {
    recordsSuite(async () => (await create()).records)
  })
  describe('audit log', () => {
    auditLogSuite(async () => (await create()).audit)
  })

  const image: Image = sampleImage()
  async function writeBoth({ records, audit }: Tables): Promise<string> {
    await records.add('owner-1', image)
    await audit.append('owner-1', uploadEntry(image))
    return 'written'
  }

  test('a transaction keeps the record and the audit entry together', async () => {
    const catalog: Catalog = await create()
    await catalog.records.reserve(image.id, 'writer-1')

    expect(await catalog.transaction(writeBoth)).toBe('written')

    expect(await catalog.records.find('owner-1', image.id)).toEqual(image)
    expect((await catalog.audit.list('owner-1', { limit: 10 })).items).toEqual([uploadEntry(image)])
  })

  test('a transaction that fails keeps neither, and passes the error on', async () => {
    const catalog: Catalog = await create()
    const failure = new Error('changed my mind')
    await catalog.records.reserve(image.id, 'writer-1')

    const failed: Promise<never> = catalog.transaction(async (tables) => {
      await writeBoth(tables)
      throw failure
    })

    await expect(failed).rejects.toBe(failure)
    expect(await catalog.records.find('owner-1', image.id)).toBeUndefined()
    expect((await catalog.audit.list('owner-1', { limit: 10 })).items).toEqual([])
    expect(await catalog.records.reservations(10)).toMatchObject([{ id: image.id, writer: 'writer-1' }])
  })

  test('of two transactions that remove one image at once, one gets it', async () => {
    const catalog: Catalog = await create()
    await addImage(catalog.records, 'owner-1', image)
    const remove = (): Promise<unknown> =>
      catalog.transaction(({ records }) => records.remove('owner-1', image.id))

    expect((await Promise.all([remove(), remove()])).filter(Boolean)).toEqual([image])
  })
}
