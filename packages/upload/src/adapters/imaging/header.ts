import { type FileHandle, open } from 'node:fs/promises'
import type { Metadata, Sharp } from 'sharp'
import { codeInPng, codeToApply, type ColourCode } from './colour/colour-code.ts'
import { corruptImageError, decoderError } from './decoder-errors.ts'
import { type Format, identify, SIGNATURE_BYTES } from './formats/formats.ts'
import { uncoveredCanvas, isGifTruncated } from './formats/gif.ts'
import { readContainer } from './formats/heif-container.ts'
import { isAnimatedAvif, openImage, type Workaround } from './open-image.ts'
import { isPngTruncated } from './formats/png.ts'
import { readAt } from './formats/read-at.ts'
import { inspectTiff } from './formats/tiff.ts'

/** What a file says, and sharp does not report. */
interface FormatDetails {
  isTruncated?: boolean
  colourCode?: ColourCode | undefined
  workaround?: Workaround | undefined
  /** The size of a TIFF's tags, such as Photoshop's layers. */
  tagBytes?: number | undefined
}

/** All that can be known of an image without decoding its pixels. */
export interface Header extends Omit<FormatDetails, 'isTruncated'> {
  format: Format
  fileSize: number
  /** An ICC profile that sharp will not find by itself. */
  profile: Buffer | undefined
  metadata: Pick<
    Metadata,
    'width' | 'height' | 'autoOrient' | 'channels' | 'depth' | 'hasAlpha' | 'isProgressive'
  >
}

async function inspect(
  file: FileHandle,
  format: Format,
  head: Buffer,
  fileSize: number,
): Promise<FormatDetails> {
  switch (format) {
    case 'AVIF':
      return {
        ...(await readContainer(file, fileSize)),
        workaround: isAnimatedAvif(head) ? 'animated AVIF' : undefined,
      }
    case 'HEIC':
      return readContainer(file, fileSize)
    case 'GIF': {
      const gif: Buffer = await file.readFile()
      return { isTruncated: isGifTruncated(gif), workaround: uncoveredCanvas(gif) && 'uncovered GIF canvas' }
    }
    case 'PNG':
      return { isTruncated: await isPngTruncated(file, fileSize), colourCode: codeInPng(head) }
    case 'TIFF': {
      // libtiff's own limit on memory is too low for a file with layers. Ours takes its place where it can.
      const tagBytes: number | undefined = await inspectTiff(file, head, fileSize)
      return { tagBytes, workaround: tagBytes === undefined ? undefined : 'no limits' }
    }
    default:
      return {}
  }
}

/** Refuses a file that is empty, in no accepted format, or plainly cut off. */
export async function readHeader(path: string): Promise<Header> {
  const file: FileHandle = await open(path)
  try {
    const head: Buffer = await readAt(file, 0, SIGNATURE_BYTES)
    const format: Format = identify(head)
    const { size: fileSize } = await file.stat()
    const { isTruncated, colourCode, workaround, tagBytes } = await inspect(file, format, head, fileSize)
    if (isTruncated) throw corruptImageError(format)
    const image: Sharp = await openImage(path, workaround)
    // The rest of the metadata can be as large as the file, and must not wait in the queue with the header.
    const { width, height, autoOrient, channels, depth, hasAlpha, isProgressive, icc } = await image
      .metadata()
      .catch((error: unknown) => Promise.reject(decoderError(format, error)))
    return {
      format,
      fileSize,
      workaround,
      tagBytes,
      colourCode: codeToApply(colourCode, icc),
      profile: format === 'HEIC' ? icc : undefined,
      metadata: { width, height, autoOrient, channels, depth, hasAlpha, isProgressive },
    }
  } finally {
    await file.close()
  }
}
