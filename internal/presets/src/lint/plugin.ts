import type { Context, ESTree, Plugin, Rule } from '@oxlint/plugins'
import { obviousType } from './obvious-type.ts'

type Annotation = ESTree.TSTypeAnnotation | null | undefined

// These spell out their type in their own way.
const TYPED_VALUE = /^(ArrowFunctionExpression|TSAsExpression|TSSatisfiesExpression)$/
// The language allows no annotation here.
const LOOP = /^For(Of|In)Statement$/

/** Source is read without an editor's hints, so a variable states its type unless its value shows it. */
export const annotateVariables: Rule = {
  create: (context) => ({
    VariableDeclarator({ id, init, parent }) {
      if (id.type !== 'Identifier' || id.typeAnnotation || LOOP.test(parent.parent?.type ?? '')) return
      if (init && (TYPED_VALUE.test(init.type) || obviousType(init))) return
      context.report({ node: id, message: `Give \`${id.name}\` a type annotation.` })
    },
  }),
}

/** An annotation must tell the reader something that its line does not. */
export const noObviousAnnotation: Rule = {
  meta: { fixable: 'code' },
  create: (context) => ({
    VariableDeclarator: ({ id, init }) => reportIfObvious(context, id.typeAnnotation, init),
    AssignmentPattern: ({ left, right }) => reportIfObvious(context, left.typeAnnotation, right),
    PropertyDefinition: ({ typeAnnotation, value }) => reportIfObvious(context, typeAnnotation, value),
  }),
}

function reportIfObvious(context: Context, annotation: Annotation, value: ESTree.Node | null): void {
  if (!annotation || !value) return
  const type: string = context.sourceCode.getText(annotation.typeAnnotation)
  if (type !== obviousType(value)) return
  context.report({
    node: annotation,
    message: `The value already shows that this is \`${type}\`. Remove the annotation.`,
    fix: (fixer) => fixer.remove(annotation),
  })
}

export default {
  meta: { name: 'levels' },
  rules: { 'annotate-variables': annotateVariables, 'no-obvious-annotation': noObviousAnnotation },
} satisfies Plugin
