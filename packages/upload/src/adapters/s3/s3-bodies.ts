import { createHash, type Hash } from 'node:crypto'
import { Readable } from 'node:stream'
import { readAtMost } from '@testlevels/runtime'
import type { Content, StoredFile } from '../../core/file-store.ts'

/** Far more than any thumbnail. An original never needs it, because its size is in the database. */
const MAX_MEASURED_BYTES = 10_000_000

/** For Content-MD5: the checksum that S3 servers have known longest, and that Object Lock accepts. */
export async function md5Of(content: Content): Promise<string> {
  const hash: Hash = createHash('md5')
  for await (const chunk of content instanceof Uint8Array ? [content] : content.read()) hash.update(chunk)
  return hash.digest('base64')
}

/** Finds the size of a download that does not declare one, by reading it into memory. */
export async function readToFindSize(body: Readable): Promise<StoredFile> {
  const content: Buffer | undefined = await readAtMost(body, MAX_MEASURED_BYTES)
  if (!content) throw new Error(`S3 sent more than ${MAX_MEASURED_BYTES} bytes with no Content-Length`)
  return { bytes: content.length, stream: Readable.from([content]) }
}
