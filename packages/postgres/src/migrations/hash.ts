import { createHash, type Hash } from 'node:crypto'

/** Short enough that two of them fit in the name of a database. */
export function hashOf(...parts: (string | Uint8Array)[]): string {
  const hash: Hash = createHash('sha256')
  for (const part of parts) hash.update(`${part.length}:`).update(part)
  return hash.digest('hex').slice(0, 16)
}
