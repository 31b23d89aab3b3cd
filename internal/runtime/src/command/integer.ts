import { UsageError } from './usage-error.ts'

/** Reads a whole number from `min` to `max`. `name` is the flag, for the error message. */
export function parseInteger(name: string, text: string, min: number, max: number): number {
  const value: number = /^\d+$/.test(text.trim()) ? Number(text) : Number.NaN
  if (value >= min && value <= max) return value
  throw new UsageError(`${name} takes a whole number from ${min} to ${max}, not "${text}"`)
}
