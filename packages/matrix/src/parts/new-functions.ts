import type { Node } from 'oxc-parser'
import type { ChangedFile } from '../diff/changed-file.ts'
import { type ParsedFunction, functionsIn } from './functions.ts'
import { fingerprintOf } from '../diff/module-summary.ts'
import { isTypeScript, lineFinder } from '../diff/syntax.ts'

export interface NewFunction {
  file: string
  name: string
  /** The indexes of its first and last lines. */
  first: number
  last: number
  /** The file, with this function doing nothing. */
  emptied: Buffer
}

const callsSuper = (node: Node): boolean =>
  node.type === 'ExpressionStatement' &&
  node.expression.type === 'CallExpression' &&
  node.expression.callee.type === 'Super'

/** The body stays, behind an early return: a compiler then finds no unused name and no wrong type. */
function emptied(file: string, text: string, body: Node): string {
  const nothing: string = isTypeScript(file) ? 'undefined as never' : 'undefined'
  if (body.type !== 'BlockStatement')
    return `${text.slice(0, body.start)}Math.PI ? (${nothing}) : ${text.slice(body.start)}`
  const at: number = body.body.find(callsSuper)?.end ?? body.start + 1
  return `${text.slice(0, at)};if (Math.PI) return ${nothing};${text.slice(at)}`
}

/** The outermost functions that the change adds. One that was only moved or renamed is not new. */
export function newFunctionsIn(files: ChangedFile[]): NewFunction[] {
  const oldFunctions = new Map<ChangedFile, ParsedFunction[]>(
    files.map((changed) => [changed, functionsIn(changed.file, changed.before)]),
  )
  const bodies = (found: ParsedFunction[]): string[] => found.map(({ body }) => fingerprintOf(body))
  const removedBodies = new Set<string>(
    files.flatMap((changed) => {
      const staying = new Set<string>(
        functionsIn(changed.file, changed.after).map(({ name, body }) => name + fingerprintOf(body)),
      )
      return bodies(
        oldFunctions.get(changed)?.filter(({ name, body }) => !staying.has(name + fingerprintOf(body))) ?? [],
      )
    }),
  )

  return files.flatMap((changed) => {
    const { file, before, after, hunks } = changed
    const text = String(after)
    const lineAt: (offset: number) => number = lineFinder(text)
    const oldNames = new Set<string>(oldFunctions.get(changed)?.map(({ name }) => name))
    let covered = 0

    return functionsIn(file, after).flatMap(({ node, body, name }) => {
      const [first, last] = [lineAt(node.start), lineAt(node.end - 1)]
      const added: boolean = hunks.some(
        (hunk) => hunk.start <= first && first < hunk.start + hunk.added.length,
      )
      // In a file that was there before, a callback is undone with the statement that it is part of.
      const isNew: boolean = !before || (added && name !== '' && !oldNames.has(name))
      if (!isNew || node.start < covered) return []
      covered = node.end
      if (removedBodies.has(fingerprintOf(body)) || (body.type === 'BlockStatement' && !body.body.length))
        return []
      return { file, name, first, last, emptied: Buffer.from(emptied(file, text, body)) }
    })
  })
}
