import type { Header } from './header.ts'

/** About how many rows libvips holds of an image that it can shrink as it reads. */
const ROWS_HELD = 2048
/** The memory that resizing takes for each column, whatever the image's height. */
const COLUMN_BYTES = 2048

const SAMPLE_BYTES: Partial<Record<string, number>> = { uchar: 1, char: 1, ushort: 2, short: 2, double: 8 }

/** Only some files can be read row by row. The factors come from the peak memory of real decodes. */
function decoderBytes({ format, fileSize, tagBytes = 0, metadata }: Header): number {
  const { width, height, channels, depth, isProgressive } = metadata
  const pixels = width * height
  const pixelBytes = channels * (SAMPLE_BYTES[depth] ?? 4)
  const rowByRow = width * Math.min(height, ROWS_HELD) * pixelBytes
  switch (format) {
    case 'JPEG':
      return isProgressive ? pixels * channels * 2 : rowByRow / 8
    case 'PNG':
      return isProgressive ? pixels * pixelBytes : rowByRow
    case 'TIFF':
      // It may be one compressed strip, and the header that sharp reports does not tell.
      return fileSize + tagBytes * 2 + pixels * pixelBytes
    case 'GIF':
    case 'WebP':
      return fileSize + pixels * 6
    case 'AVIF':
      return fileSize + pixels * pixelBytes * 5
    case 'HEIC':
      return fileSize * 2 + pixels * pixelBytes * 3
  }
}

/** An estimate of the memory, in bytes, that making the image's thumbnail takes. */
export function decodeMemory(header: Header): number {
  return Math.ceil(decoderBytes(header)) + header.metadata.width * COLUMN_BYTES
}
