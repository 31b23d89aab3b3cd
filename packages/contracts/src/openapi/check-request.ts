import { tryJson } from '../formats/json-value.ts'
import { isHeaderName } from '../formats/media-type.ts'
import type { Mismatch } from '../report/report.ts'
import { schemaMismatches } from '../schema/schema-mismatches.ts'
import { withIncluded } from '../schema/subschemas.ts'
import { checkBody, type Payload } from './check-body.ts'
import type { Body, Operation, Parameter, Schema } from './openapi-types.ts'
import type { OpenApi } from './openapi.ts'

export interface SentRequest extends Payload {
  pathValues: Map<string, string>
  query: URLSearchParams
  headers: Headers
}

/** OpenAPI says that parameters with these names are to be ignored. */
const RESERVED_HEADER = /^(accept|content-type|authorization)$/i
const SEPARATORS: Record<string, string> = { spaceDelimited: ' ', pipeDelimited: '|' }

/** Compares a request's parameters and body with what the operation accepts. Credentials are not checked. */
export function checkRequest(api: OpenApi, operation: Operation, request: SentRequest): Mismatch[] {
  const mismatches: Mismatch[] = operation.parameters.flatMap((parameter) =>
    checkParameter(api, parameter, request),
  )
  const { content, required }: Body = api.references.resolve(operation.requestBody ?? {})
  if (content && (required || request.text !== '')) {
    mismatches.push(...checkBody(api.requests, content, request).mismatches)
  }
  return mismatches.map((mismatch) => ({ ...mismatch, place: `request ${mismatch.place}` }))
}

function checkParameter(api: OpenApi, parameter: Parameter, request: SentRequest): Mismatch[] {
  const { name, in: part, required, schema, style = '' } = parameter
  const texts: string[] | undefined = textsOf(parameter, request)
  // An object is spread over keys of its own, in ways that differ from one server to the next.
  if (!texts || (schema && isObjectSchema(api, schema))) return []
  const place = `${part} ${name}`
  if (texts.length === 0) {
    return required
      ? [{ place, problem: 'the parameter is missing', expected: 'a value', found: 'nothing' }]
      : []
  }
  if (!schema || style === 'label' || style === 'matrix') return []

  // In a URL everything is text, so the value passes if any reading of it fits.
  const items: string[] = texts.flatMap((text) => text.split(SEPARATORS[style] ?? ','))
  const plain: unknown = texts.length === 1 ? texts[0] : texts
  const readings: unknown[] = [
    plain,
    texts,
    items,
    items.map(scalarOf),
    ...(texts.length === 1 ? texts.map(scalarOf) : []),
  ]
  if (readings.some((value) => api.requests.errors(schema, value).length === 0)) return []

  const types: unknown[] = typesOf(api, schema)
  const meant: unknown = types.includes('array')
    ? items.map(scalarOf)
    : types.includes('string')
      ? plain
      : readings.at(-1)
  const mismatches: Mismatch[] = schemaMismatches(api.requests.errors(schema, meant), place, meant)
  return part === 'header'
    ? mismatches.map((each) => ({ ...each, found: 'a value that may be secret' }))
    : mismatches
}

/** Undefined for a parameter that is not checked. */
function textsOf(
  { name, in: part }: Parameter,
  { pathValues, query, headers }: SentRequest,
): string[] | undefined {
  if (part === 'query') return query.getAll(name)
  if (part === 'header' && isHeaderName(name) && !RESERVED_HEADER.test(name))
    return [headers.get(name) ?? []].flat()
  const value: string | undefined = part === 'path' ? pathValues.get(name) : undefined
  return value === undefined ? undefined : [value]
}

const scalarOf = (text: string): unknown => tryJson(text) ?? (/^\d+$/.test(text) ? Number(text) : text)

function typesOf({ references }: OpenApi, schema: Schema): unknown[] {
  return [...withIncluded(schema, references)].flatMap(({ type, properties }) =>
    properties ? 'object' : type,
  )
}

const isObjectSchema = (api: OpenApi, schema: Schema): boolean => typesOf(api, schema).includes('object')
