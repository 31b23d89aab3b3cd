import { type FileHandle, open } from 'node:fs/promises'
import type { Metadata } from 'sharp'
import { isGifTruncated, isPngTruncated } from './truncation.ts'
import { corruptImageError, type Format, identify, SIGNATURE_BYTES } from './formats.ts'
import { type Container, readContainer } from './heif-container.ts'
import { isAnimatedAvif, openImage } from './open-image.ts'
import { readAt } from './read-at.ts'

/** All that can be known of an image without decoding its pixels. */
export interface Header {
  format: Format
  fileSize: number
  declaresP3: boolean
  animatedAvif: boolean
  metadata: Metadata
}

async function inspect(file: FileHandle, format: Format, fileSize: number): Promise<Container> {
  if (format === 'HEIC' || format === 'AVIF') return readContainer(file, fileSize)
  if (format === 'GIF') return { isTruncated: isGifTruncated(await file.readFile()), declaresP3: false }
  return { isTruncated: format === 'PNG' && (await isPngTruncated(file, fileSize)), declaresP3: false }
}

/** Refuses a file that is empty, in no accepted format, or plainly cut off. */
export async function readHeader(path: string): Promise<Header> {
  const file: FileHandle = await open(path)
  try {
    const head: Buffer = await readAt(file, 0, SIGNATURE_BYTES)
    const format: Format = identify(head)
    const { size: fileSize } = await file.stat()
    const { isTruncated, declaresP3 } = await inspect(file, format, fileSize)
    if (isTruncated) throw corruptImageError(format)
    const animatedAvif: boolean = isAnimatedAvif(head)
    const metadata: Metadata = await (
      await openImage(path, animatedAvif)
    )
      .metadata()
      .catch((error: unknown) => Promise.reject(corruptImageError(format, error)))
    return { format, fileSize, declaresP3, animatedAvif, metadata }
  } finally {
    await file.close()
  }
}
