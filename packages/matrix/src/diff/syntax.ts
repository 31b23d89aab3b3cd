import { type Node, parseSync, type Program, visitorKeys } from 'oxc-parser'

export const isScript = (file: string): boolean => /\.[cm]?[jt]sx?$/.test(file)
export const isTypeScript = (file: string): boolean => /\.[cm]?tsx?$/.test(file)

/** Many projects write JSX in files that end in .js. */
export const parserName = (file: string): string => file.replace(/\.js$/, '.jsx')

/** The syntax tree of a script, or `undefined` if it is not a valid one. */
export function parse(file: string, text: string): Program | undefined {
  if (!isScript(file)) return undefined
  const { program, errors } = parseSync(parserName(file), text, { preserveParens: false, range: true })
  return errors.length === 0 ? program : undefined
}

/** Visits each node before its children. */
export function walk(node: Node, visit: (node: Node, parent?: Node) => void, parent?: Node): void {
  visit(node, parent)
  for (const key of visitorKeys[node.type] ?? []) {
    for (const child of [Reflect.get(node, key)].flat()) if (child) walk(child, visit, node)
  }
}

/** The name that an identifier or a quoted key spells. */
export function nameOf(node: Node | null | undefined): string {
  if (node?.type === 'Identifier' || node?.type === 'PrivateIdentifier') return node.name
  return node?.type === 'Literal' ? String(node.value) : ''
}

/** Each line with its line end. */
export const splitLines = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? []

/** Returns the function that gives the index of the line on which an offset lies. */
export function lineFinder(text: string): (offset: number) => number {
  const lines = new Uint32Array(text.length + 1)
  for (let offset = 0, line = 0; offset <= text.length; offset++) {
    lines[offset] = line
    if (text[offset] === '\n') line++
  }
  return (offset) => lines[offset] ?? 0
}
