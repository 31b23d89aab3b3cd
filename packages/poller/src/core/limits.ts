import { UsageError } from '@testlevels/cli'

// Node fires a timer of more than 24.8 days at once.
const LONGEST_MS = 24 * 24 * 3_600_000

export function duration(name: string, ms: number): number {
  if (ms >= 1 && ms <= LONGEST_MS) return ms
  throw new UsageError(`${name} must be from 1 to ${LONGEST_MS}, not ${ms}`)
}

export function amount(name: string, value: number): number {
  if (value >= 1 && Math.floor(value) === value) return value
  throw new UsageError(`${name} must be a whole number from 1 up, not ${value}`)
}
