import { readFile } from 'node:fs/promises'
import sharp, { type Sharp, type SharpOptions } from 'sharp'

const BRAND_AT = 8

// Files from cameras often cause harmless warnings, so only errors count. The caller limits the pixels.
const OPTIONS: SharpOptions = { autoOrient: true, failOn: 'error', limitInputPixels: false }

export function isAnimatedAvif(head: Buffer): boolean {
  return head.toString('latin1', 4, BRAND_AT + 4) === 'ftypavis'
}

/**
 * libvips refuses the brand of an animated AVIF, so this relabels a copy to read the still picture inside.
 */
export async function openImage(path: string, animatedAvif: boolean): Promise<Sharp> {
  if (!animatedAvif) return sharp(path, OPTIONS)
  const copy: Buffer = await readFile(path)
  copy.write('avif', BRAND_AT)
  return sharp(copy, OPTIONS)
}
