import { UsageError } from '@testlevels/runtime'
import { z } from 'zod'
import { asText, isObject, valueAt } from '../formats/json-value.ts'
import { parseJson } from '../formats/parse-file.ts'
import type { ProviderState } from '../report/report.ts'
import { type ExpectedResponse, expectedResponse, withoutBodyCharset } from './pact-response.ts'
import {
  httpSchema,
  pactSchema,
  type RawStates,
  type RawHttp,
  type RawInteraction,
  type RawPact,
} from './pact-schema.ts'

export interface Interaction {
  description: string
  states: ProviderState[]
  /** Equal for two interactions that make the same request. */
  request?: string
  /** A pact with this interaction alone, or the reason why it cannot be checked. */
  check: { pact: string; expected: ExpectedResponse } | { impossible: string }
}

export interface Pact {
  file: string
  consumer: string
  provider: string
  interactions: Interaction[]
}

/** Reads a pact of any version from 2 to 4. Throws a `UsageError` that names the file and the cause. */
export function parsePact(file: string, bytes: Uint8Array): Pact {
  const content: unknown = /\.ya?ml$/i.test(file) ? {} : parseJson(file, bytes)
  if (isObject(content) && !['interactions', 'messages', 'consumer'].some((key) => key in content)) {
    throw new UsageError(
      `${file} is not a pact or an OpenAPI document: it has no field "interactions" or "openapi"`,
    )
  }
  const written: RawPact = validate(file, pactSchema, content, [])
  const { consumer, provider, metadata } = written
  const isV4: boolean = [
    ['pactSpecification', 'version'],
    ['pact-specification', 'version'],
    ['pactSpecificationVersion'],
  ].some((keys) => Number.parseInt(String(valueAt(metadata, keys))) === 4)

  function checkFor(interaction: RawInteraction, index: number): Interaction['check'] {
    const { type, pluginConfiguration } = interaction
    if (type && type !== 'Synchronous/HTTP') return { impossible: `it is not HTTP but ${type}` }
    const [plugin] = Object.keys(pluginConfiguration ?? {})
    if (plugin !== undefined) return { impossible: `it needs Pact's ${plugin} plugin` }

    const { request, response } = validate(file, httpSchema, interaction, ['interactions', index])
    // Built afresh, so that nothing else in the file can make Pact load a plugin or forgive a failure as
    // "pending". V3 can say all that V2 can.
    const alone = {
      description: titleOf(interaction, index).description,
      request: { ...request, query: queryOf(request) },
      response,
    }
    const [version, entry] =
      isV4 || type
        ? ['4.0', { ...alone, type: 'Synchronous/HTTP', response: withoutBodyCharset(response) }]
        : ['3.0.0', alone]
    return {
      expected: expectedResponse(response, version === '4.0'),
      pact: JSON.stringify({
        consumer,
        provider,
        interactions: [entry],
        metadata: { pactSpecification: { version } },
      }),
    }
  }

  const interactions: Interaction[] = [
    ...written.interactions.map((each, index) => ({
      ...titleOf(each, index),
      request: requestKey(each),
      check: checkFor(each, index),
    })),
    ...written.messages.map((each, index) => ({
      ...titleOf(each, index),
      check: { impossible: 'it is not HTTP but a message' },
    })),
  ]
  if (interactions.length === 0) throw new UsageError(`${file} has no interactions, so it checks nothing`)
  return { file, consumer: consumer.name, provider: provider.name, interactions }
}

function validate<Shape>(file: string, schema: z.ZodType<Shape>, value: unknown, at: PropertyKey[]): Shape {
  const result: z.ZodSafeParseResult<Shape> = schema.safeParse(value)
  if (result.success) return result.data
  const [{ path, message }] = result.error.issues as [z.core.$ZodIssue]
  throw new UsageError(
    `${file} is not a pact: at ${z.core.toDotPath([...at, ...path]) || 'the top'}: ${message}`,
  )
}

function titleOf(interaction: RawInteraction, index: number): Omit<Interaction, 'check'> {
  const { providerStates, providerState, provider_state } = interaction
  const description = String(interaction.description ?? `Interaction ${index}`)
  const given: RawStates = providerStates || providerState || provider_state || []
  // The round trip makes plain numbers of long integers, which are kept as text for Pact alone.
  return {
    description,
    states: [given]
      .flat()
      .map((state) =>
        typeof state === 'string'
          ? { name: state, params: {} }
          : { name: state.name, params: JSON.parse(JSON.stringify(state.params ?? {})) },
      ),
  }
}

function requestKey(interaction: RawInteraction): string {
  return JSON.stringify(
    ['method', 'path', 'query'].map((key) => valueAt(interaction, ['request', key])),
  ).toLowerCase()
}

/** Pact's verifier silently drops a query in the form of another version, so every form becomes V3's. */
function queryOf({ query }: RawHttp['request']): Record<string, string[]> {
  const pairs: Iterable<[string, unknown]> =
    typeof query === 'string' ? new URLSearchParams(query) : Object.entries(query ?? {})
  const values = new Map<string, string[]>()
  for (const [name, value] of pairs) {
    const list: string[] = values.get(name) ?? []
    for (const item of [value].flat()) list.push(asText(item ?? ''))
    values.set(name, list)
  }
  return Object.fromEntries(values)
}
