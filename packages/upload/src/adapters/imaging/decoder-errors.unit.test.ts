import { expect, test } from 'vitest'
import { decoderError } from './decoder-errors.ts'

test.each([
  ['Memory allocation error: Security limit exceeded', 'TooLargeError', "beyond the decoder's limits"],
  ['width exceeds user limit in IHDR', 'TooLargeError', "beyond the decoder's limits"],
  ['Image exceeds the maximum image size', 'TooLargeError', "beyond the decoder's limits"],
  ['Out of memory', 'TooLargeError', "beyond the decoder's limits"],
  ['Unsupported codec', 'UnsupportedTypeError', 'that this service cannot read'],
  ['Unsupported feature', 'UnsupportedTypeError', 'that this service cannot read'],
  ['unsupported tiff image type', 'UnsupportedTypeError', 'that this service cannot read'],
  ['scanline decoding is not implemented', 'UnsupportedTypeError', 'that this service cannot read'],
  ['No decoding plugin installed', 'UnsupportedTypeError', 'that this service cannot read'],
  ['premature end of file', 'InvalidImageError', 'cut off or damaged'],
])('takes "%s" for a %s, and keeps the file\'s path for the log', (words, name, reason) => {
  const cause = new Error(`incoming/1.part: ${words}`)

  const error = decoderError('HEIC', cause)

  expect(error).toMatchObject({ name, cause, message: expect.stringContaining(reason) })
  expect(error.message).not.toContain('incoming')
})
