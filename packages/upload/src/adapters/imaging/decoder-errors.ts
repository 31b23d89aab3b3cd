// A decoder's message goes in `cause`, because it names temporary files and means little to a user.
import { asError } from '@testlevels/runtime'
import { InvalidImageError, TooLargeError, UnsupportedTypeError } from '../../core/errors.ts'
import type { Format } from './formats/formats.ts'

// The decoders give their errors no codes. The integration tests provoke them, so a new wording is noticed.
const LIMIT =
  /limit defined in open options|security limit|user limit|maximum image size|tile size out of range|out of memory/i
const VARIANT =
  /not configured|unsupported (JPEG|codec|feature|tiff)|not implemented|no decoding plugin|not a whole number of bytes/i

export function corruptImageError(format: Format, cause?: unknown): InvalidImageError {
  return new InvalidImageError(`The ${format} image cannot be decoded: it is cut off or damaged.`, { cause })
}

export function decoderLimitError(format: Format, cause: unknown): TooLargeError {
  const limits = "the decoder's limits on size and memory"
  return new TooLargeError(`The ${format} image is beyond ${limits}. Save a smaller or plainer copy.`, {
    cause,
  })
}

/** Tells a file that may be sound, but is beyond the decoder, from a damaged one. */
export function decoderError(format: Format, cause: unknown): Error {
  const { message } = asError(cause)
  if (LIMIT.test(message)) return decoderLimitError(format, cause)
  if (VARIANT.test(message)) {
    const variant = 'a compression or a kind of pixel that this service cannot read'
    return new UnsupportedTypeError(`The ${format} image uses ${variant}. Save it with other settings.`, {
      cause,
    })
  }
  return corruptImageError(format, cause)
}
