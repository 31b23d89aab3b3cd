import { readFile } from 'node:fs/promises'
import sharp, { type Sharp, type SharpOptions } from 'sharp'

const BRAND_AT = 8

// Cameras write files that draw harmless warnings, so only errors count. Pixels are limited by the caller.
const OPTIONS: SharpOptions = { autoOrient: true, failOn: 'error', limitInputPixels: false }

export function isAnimatedAvif(head: Buffer): boolean {
  return head.toString('latin1', 4, BRAND_AT + 4) === 'ftypavis'
}

/** libvips turns an animated AVIF away by its brand, though it can read the still picture that one holds. */
export async function openImage(path: string, animatedAvif: boolean): Promise<Sharp> {
  if (!animatedAvif) return sharp(path, OPTIONS)
  const copy: Buffer = await readFile(path)
  copy.write('avif', BRAND_AT)
  return sharp(copy, OPTIONS)
}
