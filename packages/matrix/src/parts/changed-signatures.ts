import type { Node, Program } from 'oxc-parser'
import { type ChangedFile, isText } from '../diff/changed-file.ts'
import { type ParsedFunction, functionsIn } from './functions.ts'
import type { Hunk } from '../diff/hunks.ts'
import { lineFinder, nameOf, parse, walk } from '../diff/syntax.ts'

type Side = 'before' | 'after'
type HunksAt = (start: number, end?: number) => Hunk[]

/** Returns the function that gives the hunks with a line between two offsets of one version of the file. */
function hunkFinder(changed: ChangedFile, side: Side): HunksAt {
  const lineAt: (offset: number) => number = lineFinder(String(changed[side]))
  let growth = 0
  const spans: { hunk: Hunk; first: number; count: number }[] = changed.hunks.map((hunk) => {
    const first: number = side === 'after' ? hunk.start : hunk.start - growth
    growth += hunk.added.length - hunk.removed.length
    return { hunk, first, count: (side === 'after' ? hunk.added : hunk.removed).length }
  })
  return (start, end = start) =>
    spans
      .filter(({ first, count }) => first <= lineAt(end) && lineAt(start) < first + count)
      .map(({ hunk }) => hunk)
}

/** The two versions of each function whose name is unique in the file. */
function versionsOfFunctions({ file, before, after }: ChangedFile): Record<Side, ParsedFunction>[] {
  const [old, now] = [functionsIn(file, before), functionsIn(file, after)]
  const only = (found: ParsedFunction[], name: string): ParsedFunction | undefined => {
    const named: ParsedFunction[] = found.filter((candidate) => candidate.name === name)
    return name !== '' && named.length === 1 ? named[0] : undefined
  }
  return now.flatMap((today) => {
    const earlier: ParsedFunction | undefined = only(now, today.name) && only(old, today.name)
    return earlier ? { before: earlier, after: today } : []
  })
}

/** Where each name of a list of parameters gets its value: `0` for the first argument, `0.` for a field of it. */
function placesOf({ node }: ParsedFunction): Map<string, string> {
  const places = new Map<string, string>()
  for (const [index, parameter] of node.params.entries()) {
    const target: Node = parameter.type === 'AssignmentPattern' ? parameter.left : parameter
    if (target.type === 'Identifier') places.set(target.name, `${index}`)
    if (target.type !== 'ObjectPattern') continue
    for (const field of target.properties) if ('key' in field) places.set(nameOf(field.key), `${index}.`)
  }
  return places
}

function movesParameter({ before, after }: Record<Side, ParsedFunction>): boolean {
  const today: Map<string, string> = placesOf(after)
  return [...placesOf(before)].some(([name, place]) => (today.get(name) ?? place) !== place)
}

/** The hunks that edit a call of the name which was there before. The bodies of its callbacks do not count. */
function editedCalls(changed: ChangedFile, name: string): Hunk[] {
  const { file, before, after } = changed
  const program: Program | undefined =
    isText(before) && isText(after) ? parse(file, String(after)) : undefined
  if (!program) return []
  const hunksAt: HunksAt = hunkFinder(changed, 'after')
  const edits: Hunk[] = []
  walk(program, (node) => {
    if (node.type !== 'CallExpression') return
    const callee: Node = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee
    if (nameOf(callee) !== name) return
    const isNew: boolean = hunksAt(callee.start).some(({ removed }) => !removed.join('').includes(name))
    const callback: Node | undefined = node.arguments.find(({ type }) => type.includes('Function'))
    if (!isNew) edits.push(...hunksAt(callee.start, callback?.start ?? node.end - 1))
  })
  return edits
}

/** Groups of hunks that move a function's parameters or its first line. Undoing half a group gives code that nobody wrote. */
export function findChangedSignatures(changed: ChangedFile, files: ChangedFile[]): Hunk[][] {
  const versions: Record<Side, ParsedFunction>[] = versionsOfFunctions(changed)
  if (versions.length === 0) return []
  const [removedAt, addedAt] = [hunkFinder(changed, 'before'), hunkFinder(changed, 'after')]

  return versions.flatMap(({ before, after }) => {
    const [left] = removedAt(before.node.start)
    const [arrived] = addedAt(after.node.start)
    const groups: Hunk[][] = []
    // The first line of the function has moved, as when the start of its body became a new function above it.
    if (left && arrived && left !== arrived) {
      const body: Hunk[] = removedAt(before.node.start, before.node.end - 1)
      groups.push([left, ...body.filter(({ start }) => start <= arrived.start), arrived])
    }
    if (movesParameter({ before, after }))
      groups.push([
        ...addedAt(after.node.start, after.body.start),
        ...files.flatMap((file) => editedCalls(file, after.name)),
      ])
    return groups
  })
}
