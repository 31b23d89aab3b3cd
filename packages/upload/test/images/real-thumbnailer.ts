// Runs the real thumbnailer on bytes, by saving them to a file first.
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { onTestFinished } from 'vitest'
import type { ProcessedImage } from '../../src/core/thumbnailer.ts'
import {
  SharpThumbnailer,
  type SharpThumbnailerOptions,
} from '../../src/adapters/imaging/sharp-thumbnailer.ts'

/** Every file is named `.jpeg`, to show that the format is told from the content alone. */
export async function saveToDisk(bytes: Uint8Array | string): Promise<string> {
  const path: string = join(await scratchFolder(), 'upload.jpeg')
  await writeFile(path, bytes)
  return path
}

export function startThumbnailer(options: Partial<SharpThumbnailerOptions> = {}): SharpThumbnailer {
  const thumbnailer = new SharpThumbnailer({ maxPixels: 250_000_000, ...options })
  onTestFinished(() => thumbnailer.close())
  return thumbnailer
}

export async function processImage(
  bytes: Uint8Array | string,
  options?: Partial<SharpThumbnailerOptions>,
): Promise<ProcessedImage> {
  return startThumbnailer(options).processImage(await saveToDisk(bytes), new AbortController().signal)
}
