/** The result of decoding an upload. Width and height are as displayed, upright. */
export interface ProcessedImage {
  contentType: string
  width: number
  height: number
  /** WebP. */
  thumbnail: Uint8Array
}

export interface Thumbnailer {
  /**
   * Decodes the file at `path`, which is the upload, streamed to a temporary file. Rejects with an
   * `UnsupportedTypeError`, `InvalidImageError`, `TooLargeError` or `BusyError`, or with the signal's reason.
   */
  processImage(path: string, signal: AbortSignal): Promise<ProcessedImage>
}
