import type { Writable } from 'node:stream'
import { formatMessage } from '../text/printable.ts'
import { UsageError } from './usage-error.ts'

/** The part of `process` that starts and ends a program. A test passes its own. */
export interface Host {
  exitCode?: typeof process.exitCode
  stdout: Writable
  stderr: Writable
  on(signal: NodeJS.Signals, listener: () => void): unknown
}

/**
 * Runs a program's `main`, which returns its exit code. An error becomes a message on stderr and exit code
 * 1, or 2 for a `UsageError`. Only a programming mistake keeps its stack trace.
 */
export async function runMain(
  program: string,
  main: () => Promise<number>,
  host: Host = process,
): Promise<void> {
  try {
    host.exitCode = await main()
  } catch (error) {
    if (!(error instanceof Error) || error instanceof TypeError || error instanceof ReferenceError)
      throw error
    host.stderr.write(`${formatMessage(program, error.message)}\n`)
    host.exitCode = error instanceof UsageError ? 2 : 1
  }
}

/** Aborts on Ctrl-C, on SIGTERM, and when the terminal or the reader of the output goes away. */
export function stopSignal(host: Host = process): AbortSignal {
  const stop = new AbortController()
  // Not `once`: npm and pnpm pass Ctrl-C on to a child that has had it from the terminal already.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) host.on(signal, () => stop.abort())
  for (const stream of [host.stdout, host.stderr]) stream.on('error', () => stop.abort())
  return stop.signal
}
