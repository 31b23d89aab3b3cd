import type { FileHandle } from 'node:fs/promises'
import type { ColourCode } from '../colour/colour-code.ts'
import { codeInHeif } from '../colour/heif-colour.ts'
import { readAt } from './read-at.ts'

/** What the container of a HEIC or AVIF file says, and sharp does not report. */
interface Container {
  isTruncated: boolean
  colourCode: ColourCode | undefined
}

const MAX_BOXES = 64
const MAX_META_BYTES = 2 ** 20
const KNOWN_BOXES: readonly string[] = ['ftyp', 'meta', 'moov', 'mdat']

/** Walks the top-level boxes. It stops at the first invalid one, because phones append data of their own. */
export async function readContainer(file: FileHandle, fileSize: number): Promise<Container> {
  let colourCode: ColourCode | undefined
  let position = 0
  for (let boxes = 0; boxes < MAX_BOXES && position + 16 <= fileSize; boxes++) {
    const head: Buffer = await readAt(file, position, 16)
    const type: string = head.toString('latin1', 4, 8)
    const size: number = head.readUInt32BE(0) === 1 ? Number(head.readBigUInt64BE(8)) : head.readUInt32BE(0)
    if (size < 8) break
    if (position + size > fileSize) return { isTruncated: KNOWN_BOXES.includes(type), colourCode }
    if (type === 'meta') {
      colourCode = codeInHeif(await readAt(file, position + 8, Math.min(size - 8, MAX_META_BYTES)))
    }
    position += size
  }
  return { isTruncated: false, colourCode }
}
