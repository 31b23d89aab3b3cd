import { expect, test } from 'vitest'
import { sampleApi } from '../../test/sample-api.ts'
import { examplesOf, sampleOf } from './sample-values.ts'

const has = (name: string, schema: object) => ({ required: [name], properties: { [name]: schema } })
const api = sampleApi({ example: { value: 'named' }, Aged: has('age', { const: 36 }) })

test("gives the document's own values, each once and none that is null", () => {
  const schema = { allOf: [{ examples: ['listed'], default: 'default', enum: ['default', 'other', null] }] }

  const values = examplesOf(api, {
    example: 'own',
    examples: { a: { $ref: '#/example' }, b: null as never },
    schema,
  })

  expect(values).toEqual(['own', 'named', 'listed', 'default', 'other'])
})

test.each<[string, unknown, unknown]>([
  ['a pattern', { type: 'string', pattern: '^ab$' }, 'ab'],
  ['null alone', { type: ['null'] }, null],
  ['a reference beside allOf', { $ref: '#/Aged', allOf: [has('id', { const: 7 })] }, { age: 36, id: 7 }],
  ['a schema that is not valid', { type: 'string', pattern: 7 }, undefined],
  ['no schema', undefined, undefined],
])('makes a sample for %s', (_kind, schema, value) => {
  expect(sampleOf(api, schema as never, 'required')).toEqual(value)
})

test('goes deeper for the required fields than for all of them', () => {
  const schema = 'abcde'.split('').reduceRight((inner: object, name) => has(name, inner), { type: 'boolean' })

  expect(sampleOf(api, schema as never, 'required')).toHaveProperty('a.b.c.d.e', true)
  expect(sampleOf(api, schema as never, 'all')).not.toHaveProperty('a.b.c.d.e', true)
})
