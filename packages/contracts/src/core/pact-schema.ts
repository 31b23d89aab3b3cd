import { z } from 'zod'

// Only what this package reads. The rest of a request and a response goes to Pact's verifier as it is.
// What a file leaves out gets the default that Pact's verifier gives it.

type WrittenState = string | { name: string; params?: Record<string, unknown> | null }
export type WrittenStates = WrittenState | WrittenState[] | null
type WrittenQuery = string | Record<string, unknown> | null

export interface WrittenInteraction {
  type?: string | null
  description?: string | number | null
  providerStates?: WrittenStates
  providerState?: WrittenStates
  provider_state?: WrittenStates
  pluginConfiguration?: Record<string, unknown> | null
}

export interface WrittenHttp {
  request: { method: string; path: string; query?: WrittenQuery }
  response: { status?: number; [other: string]: unknown }
}

export interface WrittenPact {
  consumer: { name: string }
  provider: { name: string }
  interactions: WrittenInteraction[]
  messages: WrittenInteraction[]
  metadata?: Record<string, unknown> | null
}

const map: z.ZodType<Record<string, unknown>> = z.record(z.string(), z.unknown())
const state: z.ZodType<WrittenState> = z.union([
  z.string(),
  z.object({ name: z.string().default(''), params: map.nullish().catch(null) }),
])
const states: z.ZodType<WrittenStates> = z.union([z.array(state), state, z.null()])

const interaction: z.ZodType<WrittenInteraction> = z.looseObject({
  type: z.string().nullish(),
  description: z.union([z.string(), z.number()]).nullish(),
  providerStates: states.optional(),
  providerState: states.optional(),
  provider_state: states.optional(),
  pluginConfiguration: map.nullish().catch(null),
})

const request: z.ZodType<WrittenHttp['request']> = z.looseObject({
  // Pact's verifier would send any other method as GET.
  method: z
    .string()
    .regex(/^[\w-]+$/)
    .default('GET'),
  path: z.string().default('/'),
  // PHP writes an empty map as an empty list.
  query: z.union([z.string(), map, z.tuple([]).transform(() => null)]).nullish(),
})

// Pact's verifier would read "404", and any other status that is no number, as 200.
const response: z.ZodType<WrittenHttp['response']> = z.looseObject({
  status: z.preprocess((status) => status ?? undefined, z.coerce.number().int().min(100).max(599).optional()),
})

export const httpSchema: z.ZodType<WrittenHttp> = z.object({
  request: request.prefault({}),
  response: response.prefault({}),
})

const party = (name: string): z.ZodType<{ name: string }> => z.object({ name: z.string() }).catch({ name })
const interactions: z.ZodType<WrittenInteraction[]> = z
  .array(interaction)
  .nullish()
  .transform((list) => list ?? [])

export const pactSchema: z.ZodType<WrittenPact> = z.object({
  consumer: party('consumer'),
  provider: party('provider'),
  interactions,
  messages: interactions,
  metadata: map.nullish().catch(null),
})
