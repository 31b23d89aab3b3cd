import { randomUUID } from 'node:crypto'
import type { AuditEntry } from '../core/audit-log.ts'
import type { Image } from '../core/image.ts'
import type { ImageRepository, Reservation } from '../core/image-repository.ts'

/** A valid image with a new id. Its name would break a query that is built by joining strings. */
export function sampleImage(changes: Partial<Image> = {}): Image {
  return {
    id: randomUUID(),
    name: `Überraschung 写真 '); --.jpg`,
    contentType: 'image/jpeg',
    bytes: 1234,
    width: 40,
    height: 30,
    sha256: 'ab'.repeat(32),
    createdAt: new Date('2026-01-02T03:04:05.678Z'),
    ...changes,
  }
}

export function uploadEntry({ id, name, createdAt }: Image): AuditEntry {
  return { action: 'upload', imageId: id, name, createdAt }
}

export async function addImage(
  images: ImageRepository,
  owner: string,
  image: Image = sampleImage(),
): Promise<Image> {
  await images.reserve(image.id, 'writer-1')
  await images.add(owner, image)
  return image
}

/** The reservations without their ages, which differ from run to run. */
export async function reservedIds(
  images: ImageRepository,
  limit = 10,
  afterId?: string,
): Promise<Omit<Reservation, 'ageMs'>[]> {
  return (await images.reservations(limit, afterId)).map(({ id, writer }) => ({ id, writer }))
}
