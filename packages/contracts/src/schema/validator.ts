import { UsageError } from '@testlevels/runtime'
import { Ajv2020, type ErrorObject, type ValidateFunction } from 'ajv/dist/2020.js'
import type { SchemaValidateFunction } from 'ajv'
import formats from 'ajv-formats'
import type { Schema } from '../openapi/openapi-types.ts'
import { closestErrors } from './closest-errors.ts'
import { type Dialect, toJsonSchema } from './json-schema.ts'

/** Patterns are meant for the `u` flag, but many in real documents, such as `[\w-.]`, only work without it. */
export function lenientRegExp(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags)
  } catch {
    return new RegExp(pattern)
  }
}

/** Where a value lies within the whole. */
type Context = Parameters<ValidateFunction>[1]

function errorsOf(validate: ValidateFunction, value: unknown, context?: Context): ErrorObject[] {
  return validate(value, context) ? [] : (validate.errors ?? [])
}

/** Checks values against a document's schemas, with Ajv. It compiles only the schemas that a value reaches. */
export class Validator {
  readonly #name: string
  readonly #dialect: Dialect
  readonly #compiled = new Map<Schema, ValidateFunction>()
  readonly #deferred: Schema[] = []
  readonly #alternatives: Schema[][] = []
  readonly #ajv = new Ajv2020({
    allErrors: true,
    ownProperties: true,
    // Without this, 19.99 is no multiple of 0.01.
    multipleOfPrecision: 6,
    // OpenAPI adds keywords and formats of its own.
    strict: false,
    logger: false,
    meta: false,
    validateSchema: false,
    code: { optimize: false, regExp: Object.assign(lenientRegExp, { code: 'lenientRegExp' }) },
  })

  constructor(name: string, dialect: Omit<Dialect, 'defer' | 'explainBy'>) {
    this.#name = name
    this.#dialect = {
      ...dialect,
      defer: (schema) => ({ deferredSchema: this.#deferred.push(schema) - 1 }),
      explainBy: (alternatives) => ({ closestOf: this.#alternatives.push(alternatives) - 1 }),
    }
    formats.default(this.#ajv, { keywords: false })
    this.#addKeyword('deferredSchema', (index, value, context) =>
      errorsOf(this.#compile(this.#deferred[index] as Schema), value, context),
    )
    this.#addKeyword('closestOf', (index, value, context) => {
      const alternatives: Schema[] = this.#alternatives[index] as Schema[]
      const errors: ErrorObject[][] = alternatives.map((each) =>
        errorsOf(this.#ajv.compile(each), value, context),
      )
      return closestErrors(errors, context?.instancePath ?? '')
    })
  }

  /** Empty when the value fits. */
  errors(schema: Schema, value: unknown): ErrorObject[] {
    return errorsOf(this.#compile(schema), value)
  }

  #addKeyword(
    keyword: string,
    check: (index: number, value: unknown, context: Context) => ErrorObject[],
  ): void {
    const validate: SchemaValidateFunction = (index: number, value, _parent, context) => {
      validate.errors = check(index, value, context)
      return validate.errors.length === 0
    }
    this.#ajv.addKeyword({ keyword, validate })
  }

  #compile(schema: Schema): ValidateFunction {
    const known: ValidateFunction | undefined = this.#compiled.get(schema)
    if (known) return known
    try {
      const validate: ValidateFunction = this.#ajv.compile(
        typeof schema === 'boolean' ? schema : toJsonSchema(schema, this.#dialect),
      )
      this.#compiled.set(schema, validate)
      return validate
    } catch (cause) {
      if (cause instanceof UsageError) throw cause
      throw new UsageError(`${this.#name} has a schema that is not valid: ${(cause as Error).message}`, {
        cause,
      })
    }
  }
}
