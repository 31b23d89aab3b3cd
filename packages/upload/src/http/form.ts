import type { IncomingMessage } from 'node:http'
import { finished, Readable } from 'node:stream'
import { Busboy, type BusboyHeaders, type BusboyInstance } from '@fastify/busboy'
import { asError } from '@testlevels/runtime'
import { Problem } from '@testlevels/service/http'
import { tooManyBytes } from '../core/size-and-hash.ts'
import type { IncomingFile } from '../core/uploader.ts'
import { freeAfterReading } from './free-chunks.ts'

interface FilePart {
  field: string
  name: string | undefined
  content: Readable
}

const USAGE = 'Send one file as multipart/form-data in the field "file", as with curl -F file=@photo.jpg'

const MAX_PARTS = 20
/** The room for text fields and part headers. The core enforces the limit on the file's size. */
const FORM_BYTES = 1_000_000

export const disconnected = (): Problem => new Problem(400, 'The client hung up.')

/** Reads a form up to the start of its file. `chunks` ends only after the rest of the form is found valid. */
export async function openForm(request: IncomingMessage, maxBytes: number): Promise<IncomingFile> {
  // The client may have disconnected while its token was checked. The parser would then wait forever.
  if (request.destroyed) throw disconnected()
  if (!/^multipart\/form-data/i.test(request.headers['content-type'] ?? '')) {
    throw new Problem(400, `The body is not a form. ${USAGE}`)
  }
  if (Number(request.headers['content-length']) > maxBytes + FORM_BYTES) throw tooManyBytes(maxBytes)

  const files: AsyncIterator<FilePart, undefined> = filesOf(request, maxBytes)[Symbol.asyncIterator]()
  const { value: file } = await files.next()
  if (file?.field !== 'file') {
    throw new Problem(400, `The form has ${file ? 'a file in another field' : 'no file'}. ${USAGE}`)
  }
  return { name: unescaped(file.name ?? ''), chunks: chunksOf(file, files) }
}

/** A stream of the form's files. When the form fails, so do the stream and the content of the latest file. */
function filesOf(request: IncomingMessage, maxBytes: number): Readable {
  const parser: BusboyInstance = createParser(request)
  const files = new Readable({ objectMode: true, read() {} })
  let latest: Readable | undefined
  function fail(error: Error): void {
    request.unpipe(parser)
    latest?.destroy(error)
    files.destroy(error)
  }
  // A stream may fail while nobody reads it. Its reader still gets the error later.
  files.on('error', () => {})

  parser.on('file', (field, content, name) => {
    latest = content.on('error', () => {})
    files.push({ field, name, content } satisfies FilePart)
  })
  parser.on('partsLimit', () => fail(new Problem(400, `The form has more than ${MAX_PARTS} parts.`)))
  parser.on('error', (cause) => fail(unreadable(cause)))
  parser.on('finish', () => files.push(null))
  finished(request, (error) => error && fail(disconnected()))

  // A form need not declare its length, and the parser would skip through an endless text field.
  let bytes = 0
  request.on('data', (chunk: Buffer) => {
    bytes += chunk.length
    if (bytes > maxBytes + FORM_BYTES && !files.destroyed) fail(tooManyBytes(maxBytes))
  })
  request.pipe(parser)
  return files
}

function createParser({ headers }: IncomingMessage): BusboyInstance {
  try {
    // With no fields allowed, the parser skips each one unread.
    const limits = { parts: MAX_PARTS, fields: 0 }
    // A stream that held several chunks would join them in a copy, and only the copy would be freed.
    return new Busboy({ headers: headers as BusboyHeaders, preservePath: true, limits, fileHwm: 1 })
  } catch (cause) {
    throw unreadable(cause)
  }
}

async function* chunksOf({ content }: FilePart, rest: AsyncIterator<FilePart>): AsyncIterable<Uint8Array> {
  try {
    yield* freeAfterReading(content)
  } catch (cause) {
    // The parser also emits errors of its own on the content.
    throw content.errored ?? unreadable(cause)
  }
  // Silently dropping a second file would lose a photo, so refuse the whole form.
  if (!(await rest.next()).done) throw new Problem(400, `The form has more than one file. ${USAGE}`)
}

function unreadable(cause: unknown): Problem {
  return new Problem(400, `The form cannot be read: ${asError(cause).message}.`, { cause })
}

/** Browsers and curl escape these three characters in a file name, and no others. */
function unescaped(name: string): string {
  return name.replace(/%(22|0D|0A)/g, decodeURIComponent)
}
