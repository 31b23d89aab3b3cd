// oxlint-disable-next-line typescript/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./libheif.d.ts" />
import { readFileSync } from 'node:fs'
import loadLibheif, { type Libheif } from 'libheif-js/libheif-wasm/libheif.js'

// Node's types leave it out.
declare const WebAssembly: { Instance: new (code: object, imports: object) => object }

export interface HeicJob {
  path: string
  channels: 3 | 4
}

export interface Pixels {
  width: number
  height: number
  data: Uint8Array<ArrayBuffer>
}

/** The pixels come out upright: libheif applies the rotation and mirroring that the container asks for. */
export function decodeHeic({
  path,
  channels,
  code,
}: HeicJob & { code: object }): Pixels | { refusal: string } {
  const libheif: Libheif = loadLibheif({
    instantiateWasm: (imports, use) => use(new WebAssembly.Instance(code, imports)),
  })
  const context: object = libheif.heif_context_alloc()
  const { message: parsed } = libheif.heif_context_read_from_memory(context, readFileSync(path))
  // A file can hold several pictures, and the one to show need not be the first.
  const primary: { code?: object } = libheif.heif_js_context_get_primary_image_handle(context)
  if (primary.code) return { refusal: String(parsed) }

  const chroma: object =
    channels === 4 ? libheif.heif_chroma_interleaved_RGBA : libheif.heif_chroma_interleaved_RGB
  const { message, channels: planes } = libheif.heif_js_decode_image2(
    primary,
    libheif.heif_colorspace_RGB,
    chroma,
  )
  if (!planes?.[0]) return { refusal: String(message) }

  const { width, height, stride, data: padded } = planes[0]
  const rowBytes = width * channels
  const data: Uint8Array<ArrayBuffer> = new Uint8Array(rowBytes * height)
  for (let row = 0; row < height; row++) {
    data.set(padded.subarray(row * stride, row * stride + rowBytes), row * rowBytes)
  }
  return { width, height, data }
}
