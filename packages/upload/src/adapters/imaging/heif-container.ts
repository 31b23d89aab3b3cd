import type { FileHandle } from 'node:fs/promises'
import { readAt } from './read-at.ts'

/** What the container of a HEIC or AVIF file says, and sharp does not report. */
export interface Container {
  isTruncated: boolean
  /** Display P3 is declared by a code, in place of an ICC profile. */
  declaresP3: boolean
}

const MAX_BOXES = 64
const MAX_META_BYTES = 2 ** 20
const KNOWN_BOXES: readonly string[] = ['ftyp', 'meta', 'moov', 'mdat']
// A `colr` box of the kind `nclx`, with the colour primaries 12 of ITU-T H.273.
const P3_BOX = 'colrnclx\0\x0c'

/** Walks the top-level boxes. It stops at the first invalid one, because phones append data of their own. */
export async function readContainer(file: FileHandle, fileSize: number): Promise<Container> {
  let declaresP3 = false
  let position = 0
  for (let boxes = 0; boxes < MAX_BOXES && position + 16 <= fileSize; boxes++) {
    const head: Buffer = await readAt(file, position, 16)
    const type: string = head.toString('latin1', 4, 8)
    const size: number = head.readUInt32BE(0) === 1 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0)
    if (size < 8) break
    if (position + size > fileSize) return { isTruncated: KNOWN_BOXES.includes(type), declaresP3 }
    if (type === 'meta') {
      declaresP3 = (await readAt(file, position, Math.min(size, MAX_META_BYTES))).includes(P3_BOX)
    }
    position += size
  }
  return { isTruncated: false, declaresP3 }
}
