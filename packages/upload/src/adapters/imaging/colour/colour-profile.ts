import { crc32, deflateSync } from 'node:zlib'
import sharp, { type Sharp } from 'sharp'

/** A PNG's signature and first chunk, after which a profile belongs. */
const PNG_HEADER_BYTES = 33

/**
 * Attaches a colour profile to the pixels. sharp reads a profile only from an image file, so this builds a
 * PNG.
 */
export async function assignProfile(image: Sharp, profile: Buffer): Promise<Sharp> {
  const png: Buffer = await image.png({ compressionLevel: 0 }).toBuffer()
  const body = Buffer.concat([Buffer.from('iCCPicc\0\0'), deflateSync(profile)])
  const chunk = Buffer.alloc(body.length + 8)
  chunk.writeUInt32BE(body.length - 'iCCP'.length)
  body.copy(chunk, 4)
  chunk.writeUInt32BE(crc32(body), body.length + 4)
  const parts: Buffer[] = [png.subarray(0, PNG_HEADER_BYTES), chunk, png.subarray(PNG_HEADER_BYTES)]
  return sharp(Buffer.concat(parts), { failOn: 'error' })
}
