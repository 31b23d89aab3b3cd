import type { Format } from '../../src/adapters/imaging/formats/formats.ts'
import type { Header } from '../../src/adapters/imaging/header.ts'

/** The header of an 8-bit RGB image, unless `changes` says otherwise. */
export function imageHeader(
  format: Format,
  width: number,
  height: number,
  changes: Partial<Header['metadata'] & Pick<Header, 'fileSize' | 'tagBytes'>> = {},
): Header {
  const { fileSize = 0, tagBytes, ...metadata } = changes
  const plain = { channels: 3, depth: 'uchar', hasAlpha: false, isProgressive: false } as const
  return {
    format,
    fileSize,
    tagBytes,
    profile: undefined,
    metadata: { width, height, autoOrient: { width, height }, ...plain, ...metadata },
  }
}
