// The part of libheif-js that `decode-heic.ts` uses. The package has no types for this entry.
declare module 'libheif-js/libheif-wasm/libheif.js' {
  interface Outcome {
    code?: object
    message?: string
  }
  interface Plane {
    width: number
    height: number
    stride: number
    data: Uint8Array
  }
  export interface Libheif {
    heif_colorspace_RGB: object
    heif_chroma_interleaved_RGB: object
    heif_chroma_interleaved_RGBA: object
    heif_context_alloc(): object
    heif_context_read_from_memory(context: object, file: Uint8Array): Outcome
    heif_js_context_get_primary_image_handle(context: object): Outcome
    heif_js_decode_image2(handle: object, space: object, chroma: object): Outcome & { channels?: Plane[] }
  }
  export default function loadLibheif(options: {
    instantiateWasm(imports: object, use: (instance: object) => object): object
  }): Libheif
}
