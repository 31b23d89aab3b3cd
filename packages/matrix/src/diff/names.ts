import { analyze, type Reference, type ScopeManager } from 'eslint-scope'
import { type Node, type Program, visitorKeys } from 'oxc-parser'
import { nameOf, walk } from './syntax.ts'

/** What a script needs from elsewhere, and what it offers. A name is listed once for each use. */
export interface Names {
  /** Variables that it uses without declaring them, or assigns although they are constant. */
  unbound: string[]
  /** The name is `*` where no single export is asked for. */
  imports: { source: string; name: string }[]
  /** `*` stands for an `export * from`. */
  exports: string[]
  /** The methods and fields of its classes. */
  members: string[]
  /** The keys of its object literals, and the properties that it assigns, as an enum does. */
  keys: string[]
  /** The properties that it reads or calls. */
  accessed: string[]
}

export const NO_NAMES: Names = { unbound: [], imports: [], exports: [], members: [], keys: [], accessed: [] }

const assignsConstant = (reference: Reference): boolean =>
  reference.isWrite() &&
  !reference.init &&
  reference.resolved?.defs.some((def) => def.type === 'Variable' && def.parent.kind === 'const') === true

function importedNames(node: Node): string[] {
  if (node.type === 'ExportNamedDeclaration') return node.specifiers.map(({ local }) => nameOf(local))
  if (node.type !== 'ImportDeclaration' || node.specifiers.length === 0) return ['*']
  return node.specifiers.map((specifier) => {
    if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported)
    return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'
  })
}

function exportedNames(node: Node, scopes: ScopeManager): string[] {
  if (node.type === 'ExportDefaultDeclaration') return ['default']
  if (node.type === 'ExportAllDeclaration') return [nameOf(node.exported) || '*']
  if (node.type !== 'ExportNamedDeclaration') return []
  if (!node.declaration) return node.specifiers.map(({ exported }) => nameOf(exported))
  if ('id' in node.declaration) return [nameOf(node.declaration.id)]
  return scopes.getDeclaredVariables(node.declaration as never).map(({ name }) => name)
}

/** Reads a program that has no types left in it. */
export function namesIn(program: Program): Names {
  const scopes: ScopeManager = analyze(program as never, {
    ecmaVersion: 2026,
    sourceType: 'module',
    childVisitorKeys: visitorKeys,
  })
  const names: Names = structuredClone(NO_NAMES)
  names.unbound = scopes.scopes
    .flatMap((scope) => scope.references)
    .filter((reference) => !reference.resolved || assignsConstant(reference))
    .map(({ identifier }) => identifier.name)

  walk(program, (node, parent) => {
    names.exports.push(...exportedNames(node, scopes))
    const source: string = 'source' in node ? nameOf(node.source) : ''
    if (source) names.imports.push(...importedNames(node).map((name) => ({ source, name })))
    if (node.type === 'CallExpression' && nameOf(node.callee) === 'require')
      names.imports.push({ source: nameOf(node.arguments[0]), name: '*' })
    if (node.type === 'MethodDefinition' || node.type === 'PropertyDefinition')
      names.members.push(nameOf(node.key))
    if (node.type === 'Property' && parent?.type === 'ObjectExpression') names.keys.push(nameOf(node.key))
    if (node.type === 'MemberExpression' && (!node.computed || node.property.type === 'Literal')) {
      const assigned: boolean = parent?.type === 'AssignmentExpression' && parent.left === node
      names[assigned ? 'keys' : 'accessed'].push(nameOf(node.property))
    }
  })
  return names
}
