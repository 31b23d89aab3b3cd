import type { Writable } from 'node:stream'

/** Sends whatever handlers and plugins print to stderr. Returns the only way left to write to stdout. */
export function reserveStdout(stdout: Writable, stderr: Writable): (text: string) => void {
  const write: Writable['write'] = stdout.write.bind(stdout)
  // An empty write is how the command waits for the report to be out, so that one stays on stdout.
  stdout.write = (text: string | Uint8Array, ...rest: never[]) =>
    text === '' ? write(text, ...rest) : stderr.write(text, ...rest)
  return write
}
