import { sample } from 'openapi-sampler'
import { isObject } from '../formats/json-value.ts'
import { mapSubschemas, referredBy, withIncluded } from '../schema/subschemas.ts'
import type { Described, Schema } from './openapi-types.ts'
import type { OpenApi } from './openapi.ts'
import type { References } from './references.ts'

/** The values that the document itself gives for a parameter or a body. */
export function examplesOf({ references }: OpenApi, { example, examples, schema }: Described): unknown[] {
  const named: unknown[] = Object.values(examples ?? {}).map((each) => references.resolve(each)?.value)
  const inSchema: unknown[] = [...withIncluded(schema, references)].flatMap((each) => [
    each.example,
    ...(Array.isArray(each.examples) ? each.examples : []),
    each.default,
    ...(Array.isArray(each.enum) ? each.enum : []),
  ])
  return [...new Set([example, ...named, ...inSchema])].filter(
    (value) => value !== undefined && value !== null,
  )
}

/** A value made from the schema, with all of its fields or with the required ones alone. */
export function sampleOf(
  { references }: OpenApi,
  schema: Schema | undefined,
  fields: 'all' | 'required',
): unknown {
  if (!isObject(schema)) return undefined
  const bundled: Schema[] = bundle(schema, references)
  const options = {
    skipReadOnly: true,
    skipNonRequired: fields === 'required',
    enablePatterns: true,
    quiet: true,
    // With every field, a sample of schemas that refer to each other grows exponentially with its depth.
    maxSampleDepth: fields === 'all' ? 4 : 12,
  }
  try {
    return sample({ $ref: '#/0' }, options, bundled)
  } catch {
    // The sampler cannot make a value for every pattern, nor for a schema that is not valid.
    return undefined
  }
}

/** The sampler follows references within one file only, so all the schemas that it may need go in one list. */
function bundle(root: Schema, references: References): Schema[] {
  const indexes = new Map<Schema, number>([[root, 0]])
  function refer(schema: Schema): Schema {
    if (!indexes.has(schema)) indexes.set(schema, indexes.size)
    return { $ref: `#/${indexes.get(schema)}` }
  }
  const bundled: Schema[] = []
  // A Map's loop also visits what is added during it.
  for (const schema of indexes.keys()) {
    const target: Schema | undefined = referredBy(schema, references)
    const { $ref: _followed, ...own }: Schema = mapSubschemas(schema, refer)
    if (Array.isArray(own.type)) own.type = own.type.find((type) => type !== 'null') ?? 'null'
    bundled.push(target ? { ...own, allOf: [refer(target), ...(own.allOf ?? [])] } : own)
  }
  return bundled
}
