import { z } from 'zod'
import type { User } from '../core/user.ts'

// The format is for the OpenAPI document, and is not checked here: the core answers "not found" for any other id.
const uuid: z.ZodString = z.string().meta({ format: 'uuid' })

export const userSchema = z
  .object({ id: uuid, name: z.string(), email: z.string(), createdAt: z.date() })
  .describe('The user') satisfies z.ZodType<User>

export const userIdSchema = z.object({ id: uuid }) satisfies z.ZodType

export const doneSchema = z.undefined().describe('Done') satisfies z.ZodType
