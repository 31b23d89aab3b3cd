import sharp, { type Sharp } from 'sharp'
import type { ColourCode } from './colour/colour-code.ts'
import { assignProfile } from './colour/colour-profile.ts'
import { decoderError, decoderLimitError } from './decoder-errors.ts'
import type { Header } from './header.ts'
import { openHeic } from './formats/open-heic.ts'
import { openImage } from './open-image.ts'
import { toSrgb } from './colour/to-srgb.ts'

const MAX_SIDE = 320
/** The AV1 decoder's limit for one tile. Its error does not mention the limit. */
const MAX_AVIF_SIDE = 16_384

export interface Deadline {
  /** Stops the HEIC decoder. */
  signal: AbortSignal
  /** Stops libvips, which takes no signal. */
  seconds: number
}

/** Upright, sRGB WebP. sharp converts the colours and drops all metadata unless it is told otherwise. */
export async function makeThumbnail(path: string, header: Header, deadline: Deadline): Promise<Buffer> {
  const { format, workaround, colourCode, profile, metadata } = header
  const image: Sharp =
    format === 'HEIC'
      ? await openHeic({ path, channels: metadata.hasAlpha ? 4 : 3 }, deadline.signal)
      : await openImage(path, workaround, colourCode !== undefined)
  image.resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
  image.timeout({ seconds: deadline.seconds })
  try {
    if (colourCode) return await (await convertByCode(image, colourCode)).webp().toBuffer()
    return await (profile ? await assignProfile(image, profile) : image).webp().toBuffer()
  } catch (error) {
    const isTooWide: boolean = format === 'AVIF' && Math.max(metadata.width, metadata.height) > MAX_AVIF_SIDE
    throw isTooWide ? decoderLimitError(format, error) : decoderError(format, error)
  }
}

async function convertByCode(image: Sharp, code: ColourCode): Promise<Sharp> {
  const { data, info } = await image.toColourspace('srgb').raw().toBuffer({ resolveWithObject: true })
  const { width, height, channels } = info
  toSrgb(data, channels, code)
  return sharp(data, { raw: { width, height, channels } })
}
