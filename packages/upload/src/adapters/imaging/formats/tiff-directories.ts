import type { FileHandle } from 'node:fs/promises'
import { readAt } from './read-at.ts'

/** The tags of one picture in a TIFF file. */
export interface Directory {
  /** The first value of each tag whose values are whole numbers and fit in its entry. */
  values: Map<number, number>
  /** The size of all the tags' values, which libtiff reads into memory. */
  tagBytes: number
}

const MAX_DIRECTORIES = 1000
/** libtiff's own limit. */
const MAX_TAGS = 4096
const SUB_DIRECTORIES = 330
/** By the number of a value's type. */
const TYPE_BYTES: readonly number[] = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8]

/**
 * The directories of every page and of the pictures nested in them, the first page's first. Past
 * `MAX_DIRECTORIES`, it stops and `isComplete` is false. What a damaged file lacks is read as zeros.
 */
export async function readDirectories(
  file: FileHandle,
  head: Buffer,
): Promise<{ directories: Directory[]; isComplete: boolean }> {
  const isLittleEndian = head.toString('latin1', 0, 2) === 'II'
  function numberAt(bytes: Buffer, at: number, size: number): number {
    const digits: number[] = [...bytes.subarray(at, at + size)]
    return (isLittleEndian ? digits.reverse() : digits).reduce((sum, digit) => sum * 256 + digit, 0)
  }
  const read = (at: number, length: number): Promise<Buffer> => readAt(file, Math.min(at, 2 ** 40), length)
  // A BigTIFF has wider offsets and counts.
  const [word, countBytes] = numberAt(head, 2, 2) === 43 ? [8, 8] : [4, 2]
  const entryBytes = 4 + 2 * word

  const directories: Directory[] = []
  // A set visits what is added to it during the loop, and nothing twice.
  const offsets = new Set<number>([numberAt(head, word, word)])
  for (const offset of offsets) {
    if (offset === 0) continue
    if (directories.length === MAX_DIRECTORIES) return { directories, isComplete: false }
    const tags: number = Math.min(numberAt(await read(offset, countBytes), 0, countBytes), MAX_TAGS)
    const entries: Buffer = await read(offset + countBytes, tags * entryBytes + word)
    const directory: Directory = { values: new Map(), tagBytes: 0 }
    let nested: Buffer | undefined
    for (let at = 0; at < tags * entryBytes; at += entryBytes) {
      const [tag, size] = [numberAt(entries, at, 2), TYPE_BYTES[numberAt(entries, at + 2, 2)] ?? 0]
      const bytes = size * numberAt(entries, at + 4, word)
      const value: Buffer = entries.subarray(at + 4 + word, at + entryBytes)
      directory.tagBytes += bytes
      if (bytes <= word) directory.values.set(tag, numberAt(value, 0, size))
      if (tag === SUB_DIRECTORIES && !nested) {
        nested = bytes <= word ? value : await read(numberAt(value, 0, word), Math.min(bytes, 16 * word))
        for (let next = 0; size && next < nested.length; next += size)
          offsets.add(numberAt(nested, next, size))
      }
    }
    directories.push(directory)
    offsets.add(numberAt(entries, tags * entryBytes, word))
  }
  return { directories, isComplete: true }
}
