import type { Schema } from '../openapi/openapi-types.ts'
import type { References } from '../openapi/references.ts'
import {
  discriminated,
  hasSubschemas,
  mapSubschemas,
  referredBy,
  SAME_VALUE,
  withIncluded,
} from './subschemas.ts'

export interface Dialect {
  references: References
  /** OpenAPI 3.0 has a dialect of its own. 3.1 uses JSON Schema 2020-12. */
  version: '3.0' | '3.1'
  /** The fields that are never required: `readOnly` ones in a request, `writeOnly` ones in a response. */
  omitted: 'readOnly' | 'writeOnly'
  /** Returns a placeholder for a nested schema, which is translated only once a value reaches it. */
  defer: (schema: Schema) => Schema
  /** Returns a schema that always fails, with the errors of the closest of these translated schemas. */
  explainBy: (alternatives: Schema[]) => Schema
}

/** The references are followed here, so the validator must not see these. */
const DROPPED: string[] =
  '$ref $dynamicRef $id id $anchor $dynamicAnchor $schema $defs definitions nullable'.split(' ')

/** Translates an OpenAPI schema to JSON Schema 2020-12 without references. `outer` apply to the same value. */
export function toJsonSchema(schema: Schema, dialect: Dialect, outer: Schema[] = []): Schema {
  // A parent may list its children, which each include the parent.
  if (outer.includes(schema)) return {}
  const sameValue = (inner: Schema): Schema => toJsonSchema(inner, dialect, [...outer, schema])
  const nested = (inner: Schema): Schema =>
    hasSubschemas(inner) ? dialect.defer(inner) : toJsonSchema(inner, dialect)

  const target: Schema | undefined = referredBy(schema, dialect.references)
  // 3.0 ignores what stands beside a reference.
  const own: Schema = target && dialect.version === '3.0' ? {} : schema
  const result: Schema = mapSubschemas(own, (inner, keyword) =>
    SAME_VALUE.includes(keyword) ? sameValue(inner) : nested(inner),
  )
  for (const keyword of DROPPED) delete result[keyword]
  updateOldKeywords(result)
  if (result.required) result.required = requiredOf(schema, outer, dialect)
  if (target) include(result, sameValue(target))
  selectByDiscriminator(result, discriminated(own, dialect.references), sameValue, dialect)
  explainByClosest(result, dialect)

  return dialect.version === '3.0' && schema.nullable === true
    ? { if: { type: 'null' }, else: result }
    : result
}

function include(result: Schema, schema: Schema): void {
  result.allOf = [...(result.allOf ?? []), schema]
}

function updateOldKeywords(result: Schema): void {
  for (const [flag, limit] of Object.entries({ exclusiveMinimum: 'minimum', exclusiveMaximum: 'maximum' })) {
    if (typeof result[flag] === 'boolean') result[flag] = result[flag] ? result[limit] : undefined
  }
  if (Array.isArray(result.items)) [result.prefixItems, result.items] = [result.items, undefined]
  if (!Array.isArray(result.required)) delete result.required
}

function requiredOf(schema: Schema, outer: Schema[], { references, omitted }: Dialect): string[] {
  const related: Schema[] = [...outer, schema].flatMap((each) => [...withIncluded(each, references)])
  const isOmitted = (name: string): boolean =>
    related.some(({ properties }) =>
      [...withIncluded(properties?.[name], references)].some((field) => field[omitted]),
    )
  return (schema.required as unknown[]).map(String).filter((name) => !isOmitted(name))
}

/** A value that names its kind is checked as that kind alone, even if it would also fit another. */
function selectByDiscriminator(
  result: Schema,
  kinds: Map<string, Schema>,
  translate: (kind: Schema) => Schema,
  dialect: Dialect,
): void {
  if (kinds.size === 0) return
  const field = String(result.discriminator?.propertyName)
  const names = (...values: string[]): Schema => ({
    type: 'object',
    required: [field],
    properties: { [field]: { enum: values } },
  })
  // Each rule is written with `else`, because an object that has a `then` is taken for a promise.
  for (const [value, kind] of kinds) include(result, { if: { not: names(value) }, else: translate(kind) })
  include(result, {
    if: names(...kinds.keys()),
    else: explainByClosest({ oneOf: result.oneOf, anyOf: result.anyOf }, dialect),
  })
  result.oneOf = result.anyOf = undefined
}

/** Ajv would list what is wrong with the value as each alternative in turn. Only the closest one helps. */
function explainByClosest(result: Schema, { explainBy }: Dialect): Schema {
  for (const keyword of ['oneOf', 'anyOf'] as const) {
    const alternatives: Schema[] | undefined = result[keyword]
    if (alternatives) include(result, { if: { [keyword]: alternatives }, else: explainBy(alternatives) })
    result[keyword] = undefined
  }
  return result
}
