import { randomUUID } from 'node:crypto'
import type { AuditEntry } from '../core/audit-log.ts'
import type { Image } from '../core/image.ts'
import type { Records } from '../core/records.ts'

/** A valid image with a new id. Its name would break SQL that was pasted together. */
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
  records: Records,
  owner: string,
  image: Image = sampleImage(),
): Promise<Image> {
  await records.reserve(image.id, 'writer-1')
  await records.add(owner, image)
  return image
}
