import { UsageError } from '../command/usage-error.ts'

const UNITS: ReadonlyMap<string, number> = new Map([
  ['h', 3_600_000],
  ['m', 60_000],
  ['s', 1000],
  ['ms', 1],
])

// Node fires a timer of more than 24.8 days at once.
const MAX_MS = 24 * 24 * 3_600_000

/** Reads `250ms`, `1.5s`, `2m` or `1h` as milliseconds. `name` is the flag, for the error message. */
export function parseDuration(name: string, text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(text.trim().toLowerCase()) ?? []
  const unitMs: number | undefined = UNITS.get(unit)
  if (unitMs === undefined) {
    throw new UsageError(`${name} takes a duration such as 250ms, 5s or 2m, not "${text}"`)
  }
  const ms: number = Math.round(Number(amount) * unitMs)
  if (ms < 1 || ms > MAX_MS) {
    throw new UsageError(`${name} must be from 1ms to ${formatDuration(MAX_MS)}, not "${text}"`)
  }
  return ms
}

/** Writes milliseconds in the largest unit that keeps the number whole. */
export function formatDuration(ms: number): string {
  const [unit, unitMs] = [...UNITS].find(([, size]) => ms >= size && ms % size === 0) ?? ['ms', 1]
  return `${ms / unitMs}${unit}`
}

/** Returns `ms` if a timer can wait that long. `name` is the library's option, for the error message. */
export function checkMilliseconds(name: string, ms: number, maxMs: number = MAX_MS): number {
  if (ms >= 1 && ms <= maxMs) return ms
  throw new UsageError(`${name} must be from 1 to ${maxMs}, not ${ms}`)
}
