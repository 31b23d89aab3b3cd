import type { ErrorObject } from 'ajv'

/** Given the errors of each alternative of a failed `oneOf` or `anyOf`, returns those that best explain it. */
export function closestErrors(alternatives: ErrorObject[][], instancePath: string): ErrorObject[] {
  const distance = (errors: ErrorObject[]): number =>
    errors.reduce((sum, error) => sum + weightOf(error, instancePath), 0)
  const [closest] = alternatives.toSorted((a, b) => distance(a) - distance(b))
  if (closest?.length) return closest
  return [
    {
      keyword: 'oneOf',
      instancePath,
      schemaPath: '',
      params: {},
      message: 'must fit exactly one alternative',
    },
  ]
}

/** A value of another type was hardly meant as this alternative, nor was one with another tag, such as `kind`. */
function weightOf({ keyword, instancePath }: ErrorObject, root: string): number {
  if (keyword === 'if') return 0
  if (keyword === 'type' && instancePath === root) return 1_000_000
  const isTag: boolean = ['enum', 'const'].includes(keyword) && instancePath.lastIndexOf('/') === root.length
  return isTag ? 1000 : 1
}
