export const PAGE_BYTES = 8192

/** A flag in a page's header. The first page of a file has a longer one. */
const LONG_HEADER = 2

/**
 * The numbers of the database's files that the write-ahead log names from the position `start` on. `pages` begins
 * with the page that holds that position. Undefined if these are not the pages that they should be.
 *
 * A record names each file that it changes by the database's oid and then the file's number. Searching for that
 * needs no knowledge of the kinds of record. It can find too much, in a row's data, but never too little.
 */
export function filesNamedIn(pages: Buffer, start: number, database: number): Set<number> | undefined {
  const records: Buffer | undefined = withoutHeaders(pages, start)
  if (!records) return undefined
  const oid = Buffer.alloc(4)
  oid.writeUInt32LE(database)
  const files = new Set<number>()
  for (
    let at: number = records.indexOf(oid);
    at >= 0 && at + 8 <= records.length;
    at = records.indexOf(oid, at + 1)
  ) {
    files.add(records.readUInt32LE(at + 4))
  }
  return files
}

/** An unlogged table or sequence has no number, for the log says nothing of it. */
export function mayBeIn(files: Set<number>, { file }: { file: number | null }): boolean {
  return file === null || files.has(file)
}

/** A record runs on from one page to the next, so a header can cut a name in two. */
function withoutHeaders(pages: Buffer, start: number): Buffer | undefined {
  const first = start - (start % PAGE_BYTES)
  const parts: Buffer[] = []
  for (let offset = 0; offset < pages.length; offset += PAGE_BYTES) {
    const page: Buffer = pages.subarray(offset, offset + PAGE_BYTES)
    // Each page holds its own position. That rules out a reused file, another page size and another byte order.
    if (page.length < 24 || page.readBigUInt64LE(8) !== BigInt(first + offset)) return undefined
    const header: number = page.readUInt16LE(2) & LONG_HEADER ? 40 : 24
    parts.push(page.subarray(Math.max(header, start - first - offset)))
  }
  return Buffer.concat(parts)
}
