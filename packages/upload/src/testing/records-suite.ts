import { randomUUID } from 'node:crypto'
import { expect, test } from 'vitest'
import type { Image } from '../core/image.ts'
import type { Records } from '../core/records.ts'
import { listingSuite } from './listing-suite.ts'
import { addImage, sampleImage } from './sample-image.ts'

/** What every `Records` must do. */
export function recordsSuite(create: () => Promise<Records>): void {
  listingSuite(async () => {
    const records: Records = await create()
    return {
      add: (owner, name, createdAt) => addImage(records, owner, sampleImage({ name, createdAt })),
      list: (owner, page) => records.list(owner, page),
    }
  })

  test('turns a reservation into an image, with every field as it was', async () => {
    const records: Records = await create()
    const image: Image = sampleImage()
    await records.reserve(image.id, 'writer-1')

    expect(await records.add('owner-1', image)).toBe(true)

    expect(await records.find('owner-1', image.id)).toEqual(image)
    expect((await records.list('owner-1', { limit: 1 })).items).toEqual([image])
    expect(await records.reservations(10)).toEqual([])
  })

  test.each(['abandon', 'release'] as const)('adds no image after %s', async (end) => {
    const records: Records = await create()
    const image: Image = sampleImage()
    await records.reserve(image.id, 'writer-1')
    await records[end](image.id)

    expect(await records.add('owner-1', image)).toBe(false)

    expect(await records.find('owner-1', image.id)).toBeUndefined()
  })

  test('abandons a reservation as often as asked, but not once it is an image', async () => {
    const records: Records = await create()
    const reserved: string = randomUUID()
    await records.reserve(reserved, 'writer-1')
    const { id: added } = await addImage(records, 'owner-1')

    expect([await records.abandon(reserved), await records.abandon(reserved)]).toEqual([true, true])
    expect(await records.abandon(added)).toBe(false)
  })

  test("neither finds nor removes another owner's image", async () => {
    const records: Records = await create()
    const image: Image = await addImage(records, 'owner-1')

    expect(await records.find('owner-2', image.id)).toBeUndefined()
    expect(await records.remove('owner-2', image.id)).toBeUndefined()
    expect(await records.find('owner-1', image.id)).toEqual(image)
  })

  test('removes the one image, once, and leaves an abandoned reservation for its files', async () => {
    const records: Records = await create()
    const [removed, kept] = [await addImage(records, 'owner-1'), await addImage(records, 'owner-1')]

    expect(await records.remove('owner-1', removed.id)).toEqual(removed)

    expect(await records.remove('owner-1', removed.id)).toBeUndefined()
    expect((await records.list('owner-1', { limit: 10 })).items).toEqual([kept])
    expect(await records.reservations(10)).toEqual([
      { id: removed.id, writer: undefined, ageMs: expect.any(Number) },
    ])
  })

  test('lists reservations by id, a batch at a time, until they are released', async () => {
    const records: Records = await create()
    const ids: string[] = Array.from({ length: 4 }, () => randomUUID()).sort()
    for (const id of ids.toReversed()) await records.reserve(id, 'writer-1')
    await records.release(String(ids[1]))

    expect(await records.reservations(2)).toMatchObject([{ id: ids[0], writer: 'writer-1' }, { id: ids[2] }])
    expect(await records.reservations(2, ids[2])).toMatchObject([{ id: ids[3] }])
  })
}
