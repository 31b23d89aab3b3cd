/** A terminal, as far as `watch` needs one. */
export interface Terminal {
  size(): { columns: number; rows: number; colour: boolean }
  /** Calls `listener` when the space bar is pressed. Returns the function that gives the keyboard back. */
  onSpace(listener: () => void): () => void
  /** Takes the whole screen, and calls `redraw` when it needs that. Returns the function that gives it back. */
  takeScreen(redraw: () => void): () => void
  show(lines: readonly string[]): void
}
