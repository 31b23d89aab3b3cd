import type { ReadStream, WriteStream } from 'node:tty'
import type { Clock } from '@testlevels/runtime'
import type { Terminal, TerminalHandlers } from './terminal.ts'

// The alternate screen, with no cursor and no wrapping; and back.
const ENTER = '\x1b[?1049h\x1b[?25l\x1b[?7l'
const LEAVE = '\x1b[?7h\x1b[?25h\x1b[?1049l'
const CTRL_C = '\x03'
const CTRL_Z = '\x1a'
const FOREGROUND_POLL_MS = 500

/** The part of `process` that a terminal uses. */
export interface TerminalHost {
  pid: number
  stdin: Pick<ReadStream, 'isTTY' | 'readable' | 'setRawMode' | 'on' | 'off' | 'pause' | 'resume'>
  stdout: Pick<WriteStream, 'columns' | 'rows' | 'hasColors' | 'write' | 'on'>
  on(event: 'exit' | 'SIGCONT' | 'SIGTSTP', listener: () => void): unknown
  off(event: 'SIGTSTP', listener: () => void): unknown
  emit(signal: 'SIGINT' | 'SIGWINCH'): unknown
  kill(pid: number, signal: 'SIGTSTP'): unknown
}

/** A real terminal. It is put back as it was on every way out: a clean end, a crash, Ctrl-Z. */
export class AnsiTerminal implements Terminal {
  hasKeyboard = false
  hasScreen = false
  readonly #host: TerminalHost
  readonly #clock: Clock
  readonly #isInForeground: () => boolean
  #handlers: TerminalHandlers | undefined
  #cancelPoll: (() => void) | undefined

  constructor(host: TerminalHost, clock: Clock, isInForeground: () => boolean) {
    this.#host = host
    this.#clock = clock
    this.#isInForeground = isInForeground
  }

  size(): ReturnType<Terminal['size']> {
    const { stdout } = this.#host
    // A terminal that nobody has given a size, as in a container, reports 0 by 0.
    return { columns: stdout.columns || 80, rows: stdout.rows || 24, colour: stdout.hasColors() }
  }

  open(handlers: TerminalHandlers): () => void {
    const close = (): void => {
      this.#handlers = undefined
      this.#release()
    }
    this.#handlers = handlers
    this.#host.on('exit', close)
    this.#host.on('SIGTSTP', this.#onStopSignal)
    this.#host.on('SIGCONT', () => this.#take())
    this.#host.stdout.on('resize', () => this.hasScreen && handlers.redraw?.())
    // A terminal that has been closed fails every call. SIGHUP ends the watch then.
    this.#host.stdin.on('error', () => {})
    this.#take()
    return close
  }

  show(lines: readonly string[]): void {
    // Each line is erased just before it is written: erasing the whole screen first would flicker.
    this.#host.stdout.write(`\x1b[H${lines.map((line) => `\x1b[2K${line}`).join('\r\n')}\x1b[J`)
  }

  #take(): void {
    this.#release()
    if (!this.#handlers) return
    if (!this.#isInForeground()) {
      // A shell sends no signal when `fg` brings back a job that is running.
      this.#cancelPoll = this.#clock.after(FOREGROUND_POLL_MS, () => this.#take())
      return
    }
    const { stdin, stdout } = this.#host
    // After `--file -`, standard input is a pipe, or a terminal that has been read to its end.
    if (stdin.isTTY && stdin.readable) {
      // Node skips a mode that it believes is set, and the shell may have changed the mode since.
      stdin.setRawMode(false)
      stdin.setRawMode(true)
      stdin.on('data', this.#onKeys)
      stdin.resume()
      this.hasKeyboard = true
    }
    if (!this.#handlers.redraw) return
    // Node reads the size again on this signal, and a job in the background gets none when the window changes.
    this.#host.emit('SIGWINCH')
    stdout.write(ENTER)
    this.hasScreen = true
    this.#handlers.redraw()
  }

  #release(): void {
    const { stdin, stdout } = this.#host
    this.#cancelPoll?.()
    if (this.hasScreen) stdout.write(LEAVE)
    if (this.hasKeyboard) {
      stdin.off('data', this.#onKeys)
      stdin.pause()
      if (this.#isInForeground()) stdin.setRawMode(false)
    }
    this.hasScreen = false
    this.hasKeyboard = false
  }

  readonly #onKeys = (keys: Buffer): void => {
    // In raw mode Ctrl-C and Ctrl-Z arrive as keys, not as signals.
    for (const key of keys.toString()) {
      if (key === ' ') this.#handlers?.onSpace()
      if (key === 'q' || key === CTRL_C) this.#host.emit('SIGINT')
      // Pid 0 is the whole process group, to which the terminal would have sent the signal.
      if (key === CTRL_Z) this.#yieldToShell(0)
    }
  }

  readonly #onStopSignal = (): void => this.#yieldToShell(this.#host.pid)

  #yieldToShell(pid: number): void {
    this.#release()
    // With no listener the signal stops the process, and `kill` returns after `fg` or `bg`.
    this.#host.off('SIGTSTP', this.#onStopSignal)
    this.#host.kill(pid, 'SIGTSTP')
    this.#host.on('SIGTSTP', this.#onStopSignal)
    this.#take()
  }
}
