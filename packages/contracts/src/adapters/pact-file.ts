import { createReadStream } from 'node:fs'
import { UsageError } from '@testlevels/cli'
import { type Pact, parsePact } from '../core/pact.ts'

const LARGEST_MIB = 32
const LARGEST = LARGEST_MIB * 2 ** 20

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder; name the pact files in it',
  EACCES: 'permission denied',
}

/** Reads a pact from a file or a pipe. */
export async function readPact(file: string): Promise<Pact> {
  // `end` is inclusive: one byte past the limit is read, and no more.
  const chunks: Buffer[] = await createReadStream(file, { end: LARGEST, highWaterMark: 2 ** 20 })
    .toArray()
    .catch((cause) => {
      throw new UsageError(`Cannot read ${file}: ${CAUSES[cause.code] ?? cause.message}`, { cause })
    })
  const bytes = Buffer.concat(chunks)
  if (bytes.length > LARGEST) throw new UsageError(`${file} is larger than ${LARGEST_MIB} MiB`)
  return parsePact(file, bytes)
}
