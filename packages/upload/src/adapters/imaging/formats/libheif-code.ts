import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

// Node's types leave it out.
declare const WebAssembly: { Module: new (bytes: Uint8Array) => object }

let code: object | undefined

/** libheif's WebAssembly, compiled at the first call. Threads share this code, and none of their memory. */
export function libheifCode(): object {
  code ??= new WebAssembly.Module(
    readFileSync(createRequire(import.meta.url).resolve('libheif-js/libheif-wasm/libheif.wasm')),
  )
  return code
}
