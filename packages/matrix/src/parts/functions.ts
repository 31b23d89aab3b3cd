import type { ArrowFunctionExpression, Function as FunctionNode, Node, Program } from 'oxc-parser'
import { isText } from '../diff/changed-file.ts'
import { nameOf, parse, walk } from '../diff/syntax.ts'

export interface ParsedFunction {
  node: FunctionNode | ArrowFunctionExpression
  body: Node
  name: string
}

const isFunction = (node: Node): node is ParsedFunction['node'] =>
  /^(Arrow)?Function(Declaration|Expression)$/.test(node.type)

/** Every function of a script that has a body, the outer ones first. */
export function functionsIn(file: string, bytes: Buffer | undefined): ParsedFunction[] {
  const program: Program | undefined = isText(bytes) ? parse(file, bytes.toString()) : undefined
  const found: ParsedFunction[] = []
  if (!program) return found
  walk(program, (node, parent) => {
    if (!isFunction(node) || !node.body) return
    const label: unknown = parent && (Reflect.get(parent, 'key') ?? Reflect.get(parent, 'id'))
    found.push({ node, body: node.body, name: nameOf(node.id) || nameOf(label as Node | undefined) })
  })
  return found
}
