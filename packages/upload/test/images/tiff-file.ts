// TIFF files written by hand, for the tags and layouts that sharp cannot write.

/** A tag's value is one number, a run of bytes, or the pictures nested under it. */
export type Tags = Record<number, number | Buffer | Tags[]>

/** A grey picture. Its pixels are one strip. */
export function picture(width: number, height: number, more: Tags = {}): Tags {
  const pixels = Buffer.alloc(width * height, 128)
  return {
    256: width,
    257: height,
    258: 8,
    259: 1,
    262: 1,
    273: pixels,
    278: height,
    279: pixels.length,
    ...more,
  }
}

const STRIP_OFFSET = 273
const [LONG, BYTES] = [4, 7]

/** Each directory comes before its values, as scanners write it. The same buffer is stored only once. */
export function tiffFile(pages: Tags[], byteOrder: 'II' | 'MM' = 'II'): Buffer {
  const parts = new Map<Buffer, number>()
  let size = 0
  function place(part: Buffer): number {
    if (!parts.has(part)) parts.set(part, (size += part.length) - part.length)
    return parts.get(part) ?? 0
  }
  const encode = (bytes: number, value: number): Buffer => {
    const field = Buffer.alloc(bytes)
    field[byteOrder === 'II' ? 'writeUIntLE' : 'writeUIntBE'](value, 0, bytes)
    return field
  }

  function entry(tag: number, value: Tags[number]): [type: number, count: number, value: number] {
    if (typeof value === 'number') return [LONG, 1, value]
    if (!Array.isArray(value))
      return tag === STRIP_OFFSET ? [LONG, 1, place(value)] : [BYTES, value.length, place(value)]
    const offsets: number[] = value.map((nested) => directory([nested]))
    const list = Buffer.concat(offsets.map((offset) => encode(4, offset)))
    return [LONG, offsets.length, offsets.length === 1 ? Number(offsets[0]) : place(list)]
  }

  function directory([tags, ...later]: Tags[]): number {
    if (!tags) return 0
    const entries: [string, Tags[number]][] = Object.entries(tags)
    const bytes = Buffer.alloc(2 + entries.length * 12 + 4)
    const offset: number = place(bytes)
    const fields: Buffer[] = entries.flatMap(([tag, content]) => {
      const [type, count, value] = entry(Number(tag), content)
      return [encode(2, Number(tag)), encode(2, type), encode(4, count), encode(4, value)]
    })
    Buffer.concat([encode(2, entries.length), ...fields, encode(4, directory(later))]).copy(bytes)
    return offset
  }

  place(Buffer.concat([Buffer.from(byteOrder), encode(2, 42), encode(4, 8)]))
  directory(pages)
  return Buffer.concat([...parts.keys()])
}
