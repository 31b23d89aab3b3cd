/** An uploaded image. Width and height are as displayed, upright. */
export interface Image {
  id: string
  name: string
  contentType: string
  bytes: number
  width: number
  height: number
  sha256: string
  createdAt: Date
}

// A key contains only the id, so user input never reaches a path. Do not change these: stored files use them.
export const originalKey = (id: string): string => `originals/${id}`
export const thumbnailKey = (id: string): string => `thumbnails/${id}.webp`
