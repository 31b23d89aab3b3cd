import { fstatSync, openSync, readFileSync, renameSync, statSync } from 'node:fs'

export interface Log {
  descriptor: number
  /** The end of what has been written since it was opened. */
  lastLines: () => string
}

const ROTATE_AT_BYTES = 2 ** 20

/** Opens Postgres's log for one run. A long log is set aside first, in place of the one before it. */
export function openLog(file: string): Log {
  if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) > ROTATE_AT_BYTES) renameSync(file, `${file}.1`)
  const descriptor: number = openSync(file, 'a', 0o600)
  const start: number = fstatSync(descriptor).size
  return {
    descriptor,
    lastLines: () => readFileSync(file).subarray(start).toString().trim().split('\n').slice(-6).join('\n'),
  }
}
