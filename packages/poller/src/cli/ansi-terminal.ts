import type { ReadStream, WriteStream } from 'node:tty'
import type { Terminal } from './terminal.ts'

// The alternate screen, with no cursor and no wrapping; and back.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l'
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l'
const CTRL_C = '\x03'
const CTRL_Z = '\x1a'

/** The part of `process` that a terminal uses. */
export interface TerminalHost {
  stdin: Pick<ReadStream, 'isTTY' | 'setRawMode' | 'on' | 'off' | 'pause'>
  stdout: Pick<WriteStream, 'columns' | 'rows' | 'hasColors' | 'write' | 'on' | 'off'>
  on(event: 'exit', listener: () => void): unknown
  emit(signal: 'SIGINT'): unknown
  kill(pid: number, signal: 'SIGTSTP'): unknown
}

/** A real terminal. It is put back as it was on every way out: a clean end, a crash, Ctrl-Z. */
export class AnsiTerminal implements Terminal {
  readonly #host: TerminalHost
  #redraw: (() => void) | undefined

  constructor(host: TerminalHost) {
    this.#host = host
    // Node itself takes the keyboard out of raw mode when it exits.
    host.on('exit', () => this.#releaseScreen())
  }

  size(): ReturnType<Terminal['size']> {
    const { stdout } = this.#host
    // A terminal that nobody has given a size, as in a container, reports 0 by 0.
    return { columns: stdout.columns || 80, rows: stdout.rows || 24, colour: stdout.hasColors() }
  }

  onSpace(listener: () => void): () => void {
    const { stdin } = this.#host
    if (!stdin.isTTY) return () => {}
    const onKeys = (keys: Buffer): void => {
      // In raw mode Ctrl-C and Ctrl-Z arrive as keys, not as signals.
      for (const key of keys.toString()) {
        if (key === ' ') listener()
        if (key === 'q' || key === CTRL_C) this.#host.emit('SIGINT')
        if (key === CTRL_Z) this.#yieldToShell()
      }
    }
    stdin.setRawMode(true)
    stdin.on('data', onKeys)
    // A terminal that has been closed fails every call. SIGHUP ends the watch then.
    stdin.on('error', () => {})
    return () => {
      stdin.off('data', onKeys)
      stdin.setRawMode(false)
      stdin.pause()
    }
  }

  takeScreen(redraw: () => void): () => void {
    this.#redraw = redraw
    this.#host.stdout.on('resize', redraw)
    this.#host.stdout.write(ENTER)
    return () => this.#releaseScreen()
  }

  show(lines: readonly string[]): void {
    // Each line is erased just before it is written: erasing the whole screen first would flicker.
    this.#host.stdout.write(`\x1b[H${lines.map((line) => `\x1b[2K${line}`).join('\r\n')}\x1b[J`)
  }

  #releaseScreen(): void {
    if (!this.#redraw) return
    this.#host.stdout.off('resize', this.#redraw)
    this.#host.stdout.write(LEAVE)
    this.#redraw = undefined
  }

  #yieldToShell(): void {
    const redraw: (() => void) | undefined = this.#redraw
    this.#releaseScreen()
    this.#host.stdin.setRawMode(false)
    // To the whole process group, as the terminal would have sent it. The call returns after `fg`.
    this.#host.kill(0, 'SIGTSTP')
    this.#host.stdin.setRawMode(true)
    if (!redraw) return
    this.takeScreen(redraw)
    redraw()
  }
}
