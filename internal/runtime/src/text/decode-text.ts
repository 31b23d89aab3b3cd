/**
 * Decodes UTF-8, or the UTF-16 that Windows PowerShell and Notepad save, and drops the byte order mark. Bytes
 * that are neither become U+FFFD, or with `fatal` throw a `TypeError`.
 */
export function decodeText(bytes: Uint8Array, { fatal = false }: { fatal?: boolean } = {}): string {
  return new TextDecoder(encodingOf(bytes), { fatal }).decode(bytes)
}

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // With no mark, UTF-16 still shows: one of the two bytes of each ASCII character is zero.
  const firstZero: number = bytes.subarray(0, 8).indexOf(0)
  if (firstZero === -1) return 'utf-8'
  return firstZero % 2 === 0 ? 'utf-16be' : 'utf-16le'
}
