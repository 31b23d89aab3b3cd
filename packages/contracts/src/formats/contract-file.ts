import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { UsageError } from '@testlevels/runtime'
import type { DocumentSource } from '../openapi/openapi.ts'
import { isObject } from './json-value.ts'
import { parseJsonOrYaml } from './parse-file.ts'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder; name the files in it',
  EACCES: 'permission denied',
}

/** A path, a `file:` URL, or the document itself. */
export type OpenApiSource = string | URL | object

export interface ContractFile extends DocumentSource {
  bytes: Uint8Array
}

/** Stands for the file of a document that was given as an object. */
export const OBJECT_DOCUMENT = 'the OpenAPI document'

export function pathOf(source: string | URL): string {
  return typeof source === 'string' && !source.startsWith('file://') ? source : fileURLToPath(String(source))
}

/** Reads a pact or an OpenAPI document, from a file or a pipe. */
export function readContract(source: string | URL): ContractFile {
  if (/^https?:\/\//.test(String(source))) {
    throw new UsageError('A contract is never fetched. Save it as a file, and give its path')
  }
  const file: string = pathOf(source)
  const bytes: Buffer = readBytes(file)
  return {
    file,
    url: pathToFileURL(resolve(file)).href,
    bytes,
    content: parseJsonOrYaml(file, bytes),
    readFile,
  }
}

export function readDocument(source: OpenApiSource): DocumentSource {
  // Not `instanceof`, because jsdom has a URL class of its own.
  if (typeof source === 'string' || (isObject(source) && 'href' in source))
    return readContract(source as string | URL)
  if (!isObject(source)) throw new UsageError('openapi must be a path, a file: URL or an OpenAPI document')
  return { file: OBJECT_DOCUMENT, url: pathToFileURL('openapi').href, content: source, readFile }
}

const readFile = (url: string): unknown => readContract(url).content

/** Synchronous, because a `$ref` to another file is followed in the middle of a validation. */
export function readBytes(file: string, largestMiB = 128): Buffer {
  const limit = largestMiB * 2 ** 20
  let descriptor: number | undefined
  let bytes: Buffer | undefined
  try {
    descriptor = openSync(file, 'r')
    bytes = readWithin(limit, descriptor)
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException
    throw new UsageError(`Cannot read ${file}: ${CAUSES[code] ?? message}`, { cause })
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
  if (!bytes) throw new UsageError(`${file} is larger than ${largestMiB} MiB`)
  return bytes
}

/** Undefined if there are more bytes than the limit. A pipe has no size, so the buffer grows when it is full. */
function readWithin(limit: number, descriptor: number): Buffer | undefined {
  let buffer = Buffer.alloc(0)
  const { size: expected } = fstatSync(descriptor)
  for (let size = 0; Math.max(size, expected) <= limit;) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], Math.max(expected + 1, size * 2))
    const length: number = readSync(descriptor, buffer.subarray(size, limit + 1))
    if (length === 0) return buffer.subarray(0, size)
    size += length
  }
  return undefined
}
