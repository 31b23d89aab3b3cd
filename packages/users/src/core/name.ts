import { lengthFault } from './length.ts'

export const NAME_LENGTH = { min: 3, max: 50 } as const

// With line separators and the overrides that reverse the text after them. Joiners stay: scripts need them.
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\u202d\u202e]/u
// Postgres would store U+FFFD in its place.
const HALF_A_CHARACTER = /\p{Surrogate}/u
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u

/** What is wrong with a trimmed name, if anything. */
export function nameFault(name: string): string | undefined {
  if (CONTROL.test(name)) return 'must not contain control characters'
  if (HALF_A_CHARACTER.test(name)) return 'must not contain a lone surrogate'
  if (!VISIBLE.test(name)) return 'must not be blank'
  return lengthFault(name, NAME_LENGTH)
}
