export interface TerminalHandlers {
  onSpace: () => void
  /** If it is given, the whole screen is taken too. It is called whenever the screen must be drawn again. */
  redraw?: () => void
}

/** A terminal, as far as `watch` needs one. In the background, its keyboard and screen are the shell's. */
export interface Terminal {
  readonly hasKeyboard: boolean
  readonly hasScreen: boolean
  size(): { columns: number; rows: number; colour: boolean }
  /** Takes the terminal whenever the process is in the foreground. Returns the function that ends this. */
  open(handlers: TerminalHandlers): () => void
  show(lines: readonly string[]): void
}
