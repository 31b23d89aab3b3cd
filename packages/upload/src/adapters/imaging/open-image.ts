import { readFile } from 'node:fs/promises'
import sharp, { type Sharp, type SharpOptions } from 'sharp'
import { withClearFrame } from './formats/gif.ts'

/** What libvips needs to read a file that it would otherwise refuse or get wrong. */
export type Workaround = 'animated AVIF' | 'uncovered GIF canvas' | 'no limits'

const BRAND_AT = 8

// Files from cameras often cause harmless warnings, so only errors count. The caller limits the pixels.
const OPTIONS: SharpOptions = { autoOrient: true, failOn: 'error', limitInputPixels: false }

export function isAnimatedAvif(head: Buffer): boolean {
  return head.toString('latin1', 4, BRAND_AT + 4) === 'ftypavis'
}

export async function openImage(path: string, workaround?: Workaround, ignoreIcc = false): Promise<Sharp> {
  const options: SharpOptions = { ...OPTIONS, ignoreIcc, unlimited: workaround === 'no limits' }
  if (workaround === 'uncovered GIF canvas')
    return sharp(withClearFrame(await readFile(path)), { ...options, page: 1 })
  if (workaround !== 'animated AVIF') return sharp(path, options)
  // libvips refuses the brand, so this relabels a copy to read the still picture inside.
  const copy: Buffer = await readFile(path)
  copy.write('avif', BRAND_AT)
  return sharp(copy, options)
}
