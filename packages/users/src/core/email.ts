import { validateLength } from './length.ts'

export const EMAIL_LENGTH = { min: 6, max: 50 } as const

const WORD = /^[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+$/u
const LABEL = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*(?<!-)$/u
const TOP_LEVEL_DOMAIN = /\.\p{L}[^.]+$/u
// Some letters and marks have no shape. With them, two addresses could look the same.
const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u

/** What is wrong with a trimmed email, if anything. Any script will do; quoted names and IP addresses will not. */
export function validateEmail(email: string): string | undefined {
  if (INVISIBLE.test(email)) return 'must not contain control or invisible characters'
  if (!isAddress(email)) return 'must be an address such as ada@example.com'
  return validateLength(email, EMAIL_LENGTH)
}

function isAddress(email: string): boolean {
  const [mailbox, domain, ...more] = email.split('@') as [string, ...string[]]
  return (
    domain !== undefined &&
    more.length === 0 &&
    mailbox.split('.').every((word) => WORD.test(word)) &&
    domain.split('.').every((label) => LABEL.test(label)) &&
    TOP_LEVEL_DOMAIN.test(domain)
  )
}

/**
 * The form that all spellings of one email share, whatever their letter case and however their accents are
 * encoded. A store keeps it unique. Keys are stored, so a change to this function needs a migration.
 *
 * @example
 * emailKey('JOSÉ@Example.com') // 'josé@example.com'
 */
export function emailKey(email: string): string {
  // Lower case alone is not enough: σ and ς are both Σ, and ß is both ẞ and SS.
  return email.normalize('NFD').toLowerCase().toUpperCase().toLowerCase().normalize('NFC')
}
