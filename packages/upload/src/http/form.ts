import type { Readable } from 'node:stream'
import type { Multipart, MultipartFile } from '@fastify/multipart'
import { Problem } from '@testlevels/http'
import type { FastifyRequest } from 'fastify'
import { tooManyBytes } from '../core/size-and-hash.ts'
import type { IncomingFile } from '../core/uploader.ts'

type NextFile = () => Promise<MultipartFile | undefined>

const USAGE = 'Send one file as multipart/form-data in the field "file", as with curl -F file=@photo.jpg'

// Text fields are read and ignored. The core enforces the limit on the file's size.
const LIMITS = { parts: 20, fieldSize: 4096, fileSize: Number.POSITIVE_INFINITY }
// More than all the text fields and part headers of a form that keeps to those limits.
const FORM_BYTES = 1_000_000

export const disconnected = (): Problem => new Problem(400, 'The client hung up.')

/** Reads a form up to the start of its file. `chunks` ends only after the rest of the form is found valid. */
export async function openForm(request: FastifyRequest, maxBytes: number): Promise<IncomingFile> {
  // The client may have disconnected while its token was checked. The parser would then wait forever.
  if (request.raw.destroyed) throw disconnected()
  if (!request.isMultipart()) throw new Problem(400, `The body is not a form. ${USAGE}`)
  if (Number(request.headers['content-length']) > maxBytes + FORM_BYTES) throw tooManyBytes(maxBytes)

  const parts: AsyncIterator<Multipart> = request.parts({ limits: LIMITS, preservePath: true })
  const tooLong: Promise<never> = rejectWhenTooLong(request.raw, maxBytes)
  const next: NextFile = () => Promise.race([tooLong, nextFile(parts).catch(unreadable)])
  const part: MultipartFile | undefined = await next()
  if (part?.fieldname !== 'file') {
    throw new Problem(400, `The form has ${part ? 'a file in another field' : 'no file'}. ${USAGE}`)
  }
  return { name: unescaped(part.filename ?? ''), chunks: chunksOf(part, next) }
}

/**
 * Limits the whole body. A form need not declare its length, and the parser would read an endless text field.
 */
function rejectWhenTooLong(body: Readable, maxBytes: number): Promise<never> {
  let bytes = 0
  return new Promise((_resolve, reject) => {
    body.on('data', (chunk: Buffer) => {
      bytes += chunk.length
      if (bytes > maxBytes + FORM_BYTES) reject(tooManyBytes(maxBytes))
    })
  })
}

async function nextFile(parts: AsyncIterator<Multipart>): Promise<MultipartFile | undefined> {
  for (;;) {
    const { done, value } = await parts.next()
    if (done) return undefined
    if (value.type === 'file') return value
  }
}

async function* chunksOf({ file }: MultipartFile, next: NextFile): AsyncIterable<Uint8Array> {
  try {
    yield* file
  } catch (error) {
    unreadable(error)
  }
  // Silently dropping a second file would lose a photo, so refuse the whole form.
  if (await next()) throw new Problem(400, `The form has more than one file. ${USAGE}`)
}

function unreadable(cause: unknown): never {
  throw new Problem(400, `The form cannot be read: ${(cause as Error).message}.`, { cause })
}

/** Browsers and curl escape these three characters in a file name, and no others. */
function unescaped(name: string): string {
  return name.replace(/%(22|0D|0A)/g, decodeURIComponent)
}
