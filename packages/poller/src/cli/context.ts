import type { Writable } from 'node:stream'
import type { Clock, Host, LineWriter } from '@testlevels/runtime'
import type { Terminal } from './terminal.ts'

/** What a command needs of the process that it runs in. `main` passes the real ones. */
export interface Context {
  /** Takes the results. */
  output: LineWriter
  stderr: Writable
  /** Absent when the output is piped. */
  terminal?: Terminal
  /** Emits `SIGUSR2`. */
  signals: Pick<Host, 'on'>
  stop: AbortSignal
  clock: Clock
}
