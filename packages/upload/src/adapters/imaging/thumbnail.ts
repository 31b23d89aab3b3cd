import type { Sharp } from 'sharp'
import { assignProfile, profileToAssign } from './colour-profile.ts'
import { corruptImageError } from './formats.ts'
import type { Header } from './header.ts'
import { openHeic } from './heic.ts'
import { openImage } from './open-image.ts'

const MAX_SIDE = 320

export interface Deadline {
  /** Stops the HEIC decoder. */
  signal: AbortSignal
  /** Stops libvips, which takes no signal. */
  seconds: number
}

/** Upright, sRGB WebP. sharp converts the colours and drops all metadata unless it is told otherwise. */
export async function makeThumbnail(path: string, header: Header, deadline: Deadline): Promise<Buffer> {
  const { format, animatedAvif, metadata } = header
  const profile: Buffer | undefined = await profileToAssign(header)
  const image: Sharp =
    format === 'HEIC'
      ? await openHeic({ path, channels: metadata.hasAlpha ? 4 : 3 }, deadline.signal)
      : await openImage(path, animatedAvif)
  image.resize(MAX_SIDE, MAX_SIDE, { fit: 'inside', withoutEnlargement: true })
  image.timeout({ seconds: deadline.seconds })
  try {
    return await (profile ? await assignProfile(image, profile) : image).webp().toBuffer()
  } catch (error) {
    throw corruptImageError(format, error)
  }
}
