import { z } from 'zod'
import { EMAIL_LENGTH, validateEmail } from './email.ts'
import { type FieldError, InvalidUserError } from './errors.ts'
import { NAME_LENGTH, validateName } from './name.ts'

export interface NewUser {
  name: string
  email: string
}

export type UserChanges = Partial<NewUser>

export interface User extends NewUser {
  /** A UUID, in lower case. */
  id: string
  createdAt: Date
}

function text(
  validate: (text: string) => string | undefined,
  length: { min: number; max: number },
): z.ZodString {
  return z
    .string({ error: ({ input }) => (input === undefined ? 'is required' : 'must be a string') })
    .trim()
    .check(({ value, issues }) => {
      const message: string | undefined = validate(value)
      if (message) issues.push({ code: 'custom', message, input: value })
    })
    .meta({ minLength: length.min, maxLength: length.max })
}

// Strict, so that a misspelt field is refused rather than dropped.
export const newUserSchema = z.strictObject(
  { name: text(validateName, NAME_LENGTH), email: text(validateEmail, EMAIL_LENGTH) },
  { error: 'must be an object' },
) satisfies z.ZodType<NewUser>

export const userChangesSchema = newUserSchema.partial() satisfies z.ZodType<UserChanges>

/** The input, trimmed. Throws `InvalidUserError`. */
export function parse<Valid>(schema: z.ZodType<Valid>, input: unknown): Valid {
  const result: z.ZodSafeParseResult<Valid> = schema.safeParse(input)
  if (result.success) return result.data
  throw new InvalidUserError(result.error.issues.flatMap(fieldErrors))
}

function fieldErrors(issue: z.core.$ZodIssue): FieldError[] {
  return issue.code === 'unrecognized_keys'
    ? issue.keys.map((field) => ({ field, message: 'is not a known field' }))
    : [{ field: String(issue.path[0] ?? 'user'), message: issue.message }]
}
