import { validateLength } from './length.ts'

export const NAME_LENGTH = { min: 3, max: 50 } as const

// This includes line separators, and the marks that reverse the text after them. Zero-width joiners are allowed,
// because some scripts need them.
const CONTROL = /[\p{Cc}\p{Zl}\p{Zp}\u202d\u202e]/u
// Half of a character, such as a cut-off emoji. Postgres would store U+FFFD in its place.
const LONE_SURROGATE = /\p{Surrogate}/u
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u

/** What is wrong with a trimmed name, if anything. */
export function validateName(name: string): string | undefined {
  if (CONTROL.test(name)) return 'must not contain control characters'
  if (LONE_SURROGATE.test(name)) return 'must not contain a lone surrogate'
  if (!VISIBLE.test(name)) return 'must not be blank'
  return validateLength(name, NAME_LENGTH)
}
