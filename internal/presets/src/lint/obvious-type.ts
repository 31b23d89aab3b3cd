import type { ESTree } from '@oxlint/plugins'

const COMPARISON = /^([=!]==?|[<>]=?|in|instanceof)$/
const CONVERSION = /^(String|Number|Boolean)$/
// `Buffer.from(text)` makes a Buffer, but `Date.now()` makes no Date.
const FACTORY = /^(from|of|alloc|concat)$/

/** The type that a reader sees in the expression alone: `number` in `60 * 1000`, `URL` in `new URL(text)`. */
export function obviousType(value: ESTree.Node): string | undefined {
  switch (value.type) {
    case 'Literal':
      return 'regex' in value ? 'RegExp' : value.value === null ? undefined : typeof value.value
    case 'TemplateLiteral':
      return 'string'
    case 'NewExpression':
      return nameOf(value.callee)
    case 'UnaryExpression':
      return value.operator === '!'
        ? 'boolean'
        : value.operator === '-'
          ? obviousType(value.argument)
          : undefined
    case 'BinaryExpression':
      return typeOfOperation(value)
    case 'CallExpression':
      return typeOfCall(value)
    case 'ArrayExpression':
      return typeOfArray(value)
    case 'ObjectExpression':
      return 'object'
    default:
      return undefined
  }
}

function nameOf(node: ESTree.Node): string | undefined {
  if (node.type === 'MemberExpression') return `${nameOf(node.object)}.${nameOf(node.property)}`
  return node.type === 'Identifier' ? node.name : undefined
}

function typeOfOperation({
  operator,
  left,
  right,
}: ESTree.BinaryExpression | ESTree.PrivateInExpression): string | undefined {
  if (COMPARISON.test(operator)) return 'boolean'
  const sides: (string | undefined)[] = [obviousType(left), obviousType(right)]
  if (operator !== '+') return sides.includes('bigint') ? 'bigint' : 'number'
  if (sides.includes('string')) return 'string'
  return sides[0] === sides[1] ? sides[0] : undefined
}

function typeOfCall({ callee }: ESTree.CallExpression): string | undefined {
  const [owner = '', method] = nameOf(callee)?.split('.') ?? []
  if (method === undefined) return CONVERSION.test(owner) ? owner.toLowerCase() : undefined
  return /Buffer$|.Array$/.test(owner) && FACTORY.test(method) ? owner : undefined
}

function typeOfArray({ elements }: ESTree.ArrayExpression): string | undefined {
  const [type, ...others] = new Set(elements.map((element) => element && obviousType(element)))
  return type && others.length === 0 ? `${type}[]` : undefined
}
