import { isObject, placeOfField } from '../formats/json-value.ts'
import type { Schema } from '../openapi/openapi-types.ts'
import type { OpenApi } from '../openapi/openapi.ts'
import { discriminated, withIncluded } from './subschemas.ts'
import { lenientRegExp } from './validator.ts'

/**
 * The places of the fields in an answer that its schema does not name. JSON Schema lets those pass, but a test
 * that reads one relies on something that the provider has not promised.
 */
export function fieldsNotInSchema(api: OpenApi, schema: Schema, body: unknown): string[] {
  const found = new Set<string>()

  function visit(schemas: unknown[], value: object, place: string): void {
    const applying: Schema[] = applicableSchemas(api, schemas, value)
    if (Array.isArray(value)) {
      for (const [index, item] of value.entries()) {
        if (isNested(item))
          visit(
            applying.map((each) => itemSchema(each, index)),
            item,
            `${place}[*]`,
          )
      }
      return
    }
    // An object with no `properties` at all is free-form.
    const namesFields: boolean = applying.some(({ properties }) => Object.keys(properties ?? {}).length > 0)
    for (const [key, field] of Object.entries(value)) {
      const known: unknown[] = fieldSchemas(applying, key)
      if (known.length === 0 ? namesFields : known.some((each) => isWriteOnly(api, each))) {
        found.add(placeOfField(place, key))
      } else if (isNested(field)) visit(known, field, placeOfField(place, key))
    }
  }

  if (isNested(body)) visit([schema], body, '$')
  return [...found]
}

const isNested = (value: unknown): value is object => typeof value === 'object' && value !== null

function isWriteOnly({ references }: OpenApi, schema: unknown): boolean {
  return isObject(schema) && (schema.writeOnly ?? references.resolve<Schema>(schema).writeOnly) === true
}

function itemSchema({ prefixItems, items }: Schema, index: number): unknown {
  return (prefixItems as unknown[] | undefined)?.[index] ?? (Array.isArray(items) ? items[index] : items)
}

function fieldSchemas(schemas: Schema[], key: string): unknown[] {
  const named: unknown[] = []
  for (const { properties, patternProperties } of schemas) {
    if (properties && Object.hasOwn(properties, key)) named.push(properties[key])
    for (const pattern in patternProperties)
      if (lenientRegExp(pattern, 'u').test(key)) named.push(patternProperties[pattern])
  }
  if (named.length > 0) return named
  // `false` counts too: the validator has reported that field already.
  return schemas
    .map((each) => each.additionalProperties ?? each.unevaluatedProperties)
    .filter((each) => each !== undefined)
}

/** The schemas, all that they include, and those of their alternatives that the value fits. */
function applicableSchemas(api: OpenApi, schemas: unknown[], value: object): Schema[] {
  const all = new Set<Schema>()
  for (const schema of schemas) withIncluded(schema, api.references, all)
  // A Set's loop also visits what is added during it.
  for (const schema of all) {
    const conditional: unknown[] = [
      schema.if,
      schema.then,
      schema.else,
      ...Object.values(schema.dependentSchemas ?? {}),
    ]
    for (const inner of [...conditional, ...alternatives(api, schema, value)])
      withIncluded(inner, api.references, all)
  }
  return [...all]
}

function alternatives(api: OpenApi, schema: Schema, value: object): Schema[] {
  if (schema.discriminator) {
    const name: unknown = Reflect.get(value, String(schema.discriminator.propertyName))
    const kind: Schema | undefined = discriminated(schema, api.references).get(String(name))
    if (kind) return [kind]
  }
  const branches: Schema[] = [...(schema.oneOf ?? []), ...(schema.anyOf ?? [])]
  const fitting: Schema[] = branches.filter((branch) => api.responses.errors(branch, value).length === 0)
  return fitting.length > 0 ? fitting : branches
}
