import type { FileHandle } from 'node:fs/promises'
import { RAW_FILE, unsupportedFileError } from './formats.ts'
import { type Directory, readDirectories } from './tiff-directories.ts'

const TAG = {
  kind: 254,
  width: 256,
  height: 257,
  compression: 259,
  photometric: 262,
  tileWidth: 322,
  tileHeight: 323,
  dngVersion: 50_706,
} as const

/** A sensor's mosaic, and linear raw. */
const RAW_PHOTOMETRICS: readonly number[] = [32_803, 34_892]
/** Those of Sony, Epson, Samsung, Nikon, Kodak and Pentax. */
const RAW_COMPRESSIONS: readonly number[] = [32_767, 32_769, 32_770, 32_772, 34_713, 65_000, 65_535]
const MAX_TAG_BYTES = 512 * 2 ** 20

const valueOf = ({ values }: Directory, tag: keyof typeof TAG): number => values.get(TAG[tag]) ?? 0
const pixelsOf = (directory: Directory): number => valueOf(directory, 'width') * valueOf(directory, 'height')

function isRaw(directory: Directory): boolean {
  return (
    directory.values.has(TAG.dngVersion) ||
    RAW_PHOTOMETRICS.includes(valueOf(directory, 'photometric')) ||
    RAW_COMPRESSIONS.includes(valueOf(directory, 'compression'))
  )
}

function startsWithPreview([first, ...others]: Directory[]): boolean {
  if (!first || (valueOf(first, 'kind') & 1) === 0) return false
  return others.some((other) => pixelsOf(other) > pixelsOf(first))
}

/** A small file can claim a huge tile, or many tags that all point at the same bytes. */
function isPlausible(directory: Directory, fileSize: number): boolean {
  const tilePixels = valueOf(directory, 'tileWidth') * valueOf(directory, 'tileHeight')
  return (
    directory.tagBytes <= Math.min(fileSize, MAX_TAG_BYTES) && tilePixels <= 2 ** 20 + pixelsOf(directory)
  )
}

/**
 * Refuses a camera's raw file, which is a TIFF of which libvips would read only the preview. For any other,
 * returns the size of the largest page's tags, or undefined if the file's memory cannot be foreseen.
 */
export async function inspectTiff(
  file: FileHandle,
  head: Buffer,
  fileSize: number,
): Promise<number | undefined> {
  const { directories, isComplete } = await readDirectories(file, head)
  if (directories.some(isRaw)) throw unsupportedFileError(RAW_FILE)
  if (startsWithPreview(directories)) {
    throw unsupportedFileError("a TIFF whose first picture is only a preview, as in a camera's raw file")
  }
  if (!isComplete || !directories.every((directory) => isPlausible(directory, fileSize))) return undefined
  return Math.max(0, ...directories.map(({ tagBytes }) => tagBytes))
}
