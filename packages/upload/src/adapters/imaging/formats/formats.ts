import { decodeText } from '@testlevels/runtime'
import { InvalidImageError, UnsupportedTypeError } from '../../../core/errors.ts'

export type Format = 'JPEG' | 'PNG' | 'WebP' | 'GIF' | 'AVIF' | 'TIFF' | 'HEIC'

/** How much of a file's start `identify` needs. */
export const SIGNATURE_BYTES = 1024

const ACCEPTED = 'Upload a JPEG, PNG, WebP, GIF, AVIF, TIFF or HEIC image.'

export const RAW_FILE = "a camera's raw file, which must be developed first"

/** The raw files of Canon, Olympus, Panasonic, Fujifilm, Sigma, Minolta and Phase One. `tiff.ts` finds the rest. */
const RAW_SIGNATURE =
  // oxlint-disable-next-line no-control-regex -- signatures are binary
  /^(II\*\0.{4}(CR\x02|IIII)|.{4}ftypcrx |II.{4}HEAPCCDR|IIR[OS]|MMOR|IIU\0|FUJIFILMCCD-RAW|FOVb|\0MRM)/s

const SIGNATURES: readonly [Format, string][] = [
  ['JPEG', '\xff\xd8\xff'],
  ['PNG', '\x89PNG\r\n\x1a\n'],
  ['GIF', 'GIF87a'],
  ['GIF', 'GIF89a'],
  ['TIFF', 'II*\0'],
  ['TIFF', 'MM\0*'],
  ['TIFF', 'II+\0'],
  ['TIFF', 'MM\0+'],
]

const AVIF_BRANDS: readonly string[] = ['avif', 'avis']
const HEIC_BRANDS: readonly string[] = ['heic', 'heix', 'heim', 'heis', 'hevc', 'hevm', 'hevs']
const GENERIC_BRANDS: readonly string[] = ['mif1', 'msf1']

/** Files that people mistake for an accepted image. The error message names them. */
const REFUSED_FORMATS: readonly [string, RegExp][] = [
  ['a web page', /<(!doctype html|html)[\s>]/i],
  ['an SVG drawing, which can carry scripts', /<svg[\s>]/],
  ['a PDF document', /^%PDF-/],
  ['a video', /^.{4}ftyp(isom|mp4|qt {2}|M4V|3gp)/s],
]

/** AVIF, HEIC and MP4 share one container, whose first box lists the "brands" that the file conforms to. */
function byBrand(head: Buffer): Format | undefined {
  if (head.toString('latin1', 4, 8) !== 'ftyp') return undefined
  const size: number = head.readUInt32BE(0)
  if (size % 4 !== 0 || size > SIGNATURE_BYTES) return undefined
  const [major = '', , ...compatible] = head.toString('latin1', 8, size).match(/.{4}/gs) ?? []
  if (AVIF_BRANDS.includes(major)) return 'AVIF'
  if (HEIC_BRANDS.includes(major)) return 'HEIC'
  if (!GENERIC_BRANDS.includes(major)) return undefined
  return compatible.some((brand) => AVIF_BRANDS.includes(brand)) ? 'AVIF' : 'HEIC'
}

/**
 * Tells a file's format from its first bytes. libvips could, but it also opens formats that the service does
 * not want parsed at all, such as SVG.
 */
export function identify(head: Buffer): Format {
  if (head.length === 0) throw new InvalidImageError('The file is empty.')
  const text: string = head.toString('latin1')
  if (RAW_SIGNATURE.test(text)) throw unsupportedFileError(RAW_FILE)
  if (/^RIFF.{4}WEBP/s.test(text)) return 'WebP'
  const format: Format | undefined =
    SIGNATURES.find(([, start]) => text.startsWith(start))?.[0] ?? byBrand(head)
  if (format) return format

  // Binary signatures show in the raw bytes. Markup may have been saved as UTF-16.
  const markup: string = decodeText(head)
  const what: string | undefined = REFUSED_FORMATS.find(
    ([, pattern]) => pattern.test(text) || pattern.test(markup),
  )?.[0]
  throw unsupportedFileError(what ?? 'not an image in an accepted format')
}

export function unsupportedFileError(what: string): UnsupportedTypeError {
  return new UnsupportedTypeError(`The file is ${what}. ${ACCEPTED}`)
}

export function contentTypeOf(format: Format): string {
  return `image/${format.toLowerCase()}`
}
