// Reads the `meta` box of a HEIC or AVIF file. The file may hold several pictures, such as a phone's SDR photo
// and its HDR version, so a property counts only if it is attached to the picture that is shown.
import type { ColourCode } from './colour-code.ts'

interface Box {
  type: string
  body: Buffer
}

/** Many boxes start with a version and flags. */
const VERSION_BYTES = 4

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = []
  for (let at = 0; at + 8 <= bytes.length && bytes.readUInt32BE(at) >= 8; at += bytes.readUInt32BE(at)) {
    const body: Buffer = bytes.subarray(at + 8, at + bytes.readUInt32BE(at))
    boxes.push({ type: bytes.toString('latin1', at + 4, at + 8), body })
  }
  return boxes
}

const bodyOf = (boxes: Box[], type: string): Buffer =>
  boxes.find((box) => box.type === type)?.body ?? Buffer.alloc(0)

const idBytesOf = (body: Buffer): number => (body[0] === 0 ? 2 : 4)

/** The picture that is shown, and then its first tile, which may hold the colours for all. */
function shownItems(meta: Box[]): number[] {
  const [pitm, iref] = [bodyOf(meta, 'pitm'), bodyOf(meta, 'iref')]
  const primary: number = pitm.readUIntBE(VERSION_BYTES, idBytesOf(pitm))
  const idBytes: number = idBytesOf(iref)
  const tiles: Box | undefined = boxesIn(iref.subarray(VERSION_BYTES)).find(
    ({ type, body }) => type === 'dimg' && body.readUIntBE(0, idBytes) === primary,
  )
  return tiles ? [primary, tiles.body.readUIntBE(idBytes + 2, idBytes)] : [primary]
}

/** `ipco` lists every property, and `ipma` gives each item the numbers of its own. */
function propertiesOf(item: number, iprp: Box[]): Box[] {
  const all: Box[] = boxesIn(bodyOf(iprp, 'ipco'))
  const ipma: Buffer = bodyOf(iprp, 'ipma')
  const idBytes: number = idBytesOf(ipma)
  const [numberBytes, mask] = ipma.readUInt8(3) & 1 ? [2, 0x7fff] : [1, 0x7f]
  for (let at: number = VERSION_BYTES + 4; at < ipma.length;) {
    const [id, count] = [ipma.readUIntBE(at, idBytes), ipma.readUInt8(at + idBytes)]
    at += idBytes + 1
    const numberAt = (index: number): number => ipma.readUIntBE(at + index * numberBytes, numberBytes) & mask
    if (id === item) return Array.from({ length: count }, (_, index) => all[numberAt(index) - 1] ?? []).flat()
    at += count * numberBytes
  }
  return []
}

/** The brightest pixel if the file gives it, or else the brightest that its author's screen could show. */
function peakNitsIn(properties: Box[]): number | undefined {
  const [content, screen] = [bodyOf(properties, 'clli'), bodyOf(properties, 'mdcv')]
  return (
    (content.length && content.readUInt16BE(0)) ||
    (screen.length && screen.readUInt32BE(16) / 10_000) ||
    undefined
  )
}

export function codeInHeif(metaBody: Buffer): ColourCode | undefined {
  try {
    const meta: Box[] = boxesIn(metaBody.subarray(VERSION_BYTES))
    const iprp: Box[] = boxesIn(bodyOf(meta, 'iprp'))
    const properties: Box[] = shownItems(meta).flatMap((item) => propertiesOf(item, iprp))
    const code: Buffer | undefined = properties.find(
      ({ type, body }) => type === 'colr' && body.toString('latin1', 0, 4) === 'nclx',
    )?.body
    return (
      code && {
        primaries: code.readUInt16BE(4),
        transfer: code.readUInt16BE(6),
        peakNits: peakNitsIn(properties),
      }
    )
  } catch (error) {
    // A box is missing or too short. Whether the file can still be read is for the decoder to say.
    if (error instanceof RangeError) return undefined
    throw error
  }
}
