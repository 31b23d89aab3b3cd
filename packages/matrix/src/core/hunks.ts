import { diffArrays } from 'diff'
import { type Cutter, cutterFor, NO_CODE, type Piece } from './statements.ts'
import { isScript, splitLines } from './syntax.ts'

/** The smallest thing that is undone: some lines of today's file, and those that stood in their place. */
export interface Hunk {
  file: string
  /** The index of the first of today's lines. */
  start: number
  removed: string[]
  added: string[]
  /** It only adds or removes declarations, or changes imports. */
  declares: boolean
}

/** A stretch of two lists, in which they are either matched one to one or have nothing in common. */
interface Stretch<Item> {
  removed: Item[]
  added: Item[]
  matched: boolean
}

function align<Item>(before: Item[], after: Item[], keyOf: (item: Item) => string): Stretch<Item>[] {
  const stretches: Stretch<Item>[] = []
  const next = { before: 0, after: 0 }
  for (const { added, removed, count } of diffArrays(before.map(keyOf), after.map(keyOf))) {
    const stretch: Stretch<Item> = {
      removed: added ? [] : before.slice(next.before, (next.before += count)),
      added: removed ? [] : after.slice(next.after, (next.after += count)),
      matched: !added && !removed,
    }
    const previous: Stretch<Item> | undefined = stretches.at(-1)
    if (stretch.matched || previous?.matched !== false) stretches.push(stretch)
    else Object.assign(previous, added ? { added: stretch.added } : { removed: stretch.removed })
  }
  return stretches
}

/** A blank line or a closing bracket matches any other by chance, so it does not part the changes around it. */
function joinAcrossChanceMatches(stretches: Stretch<string>[]): Stretch<string>[] {
  const joined: Stretch<string>[] = []
  for (const [index, stretch] of stretches.entries()) {
    const isBetween: boolean = index > 0 && index < stretches.length - 1
    const matched: boolean = stretch.matched && (!isBetween || /[^\s\])};,]/.test(stretch.added.join('')))
    const previous: Stretch<string> | undefined = joined.at(-1)
    if (matched || previous?.matched !== false) joined.push({ ...stretch, matched })
    else {
      previous.removed.push(...stretch.removed)
      previous.added.push(...stretch.added)
    }
  }
  return joined
}

function paragraphsOf(pieces: Piece[]): Piece[][] {
  const paragraphs: Piece[][] = []
  for (const piece of pieces) {
    if (paragraphs.length === 0 || piece.lines[0]?.trim() === '') paragraphs.push([])
    paragraphs.at(-1)?.push(piece)
  }
  return paragraphs
}

/** How a statement begins, such as `if` or `export const limit`: two that begin alike are versions of one. */
function headOf({ lines }: Piece): string {
  const first: string = lines.find((line) => !NO_CODE.test(line)) ?? ''
  return /^(return\b|throw\b|[^=(:,{<]*)/.exec(first.trim())?.[0].trim() ?? ''
}

/** Splits neighbouring changes, so that a tested one cannot hide an untested one on the next line. */
function separate(file: string, before: Piece[], after: Piece[]): [removed: Piece[], added: Piece[]][] {
  return align(before, after, headOf).flatMap(({ removed, added, matched }): [Piece[], Piece[]][] => {
    if (matched) return added.map((piece, index) => [removed.slice(index, index + 1), [piece]])
    if (!isScript(file)) return [[removed, added]]
    if (removed.length === 0) return added.map((piece) => [[], [piece]])
    if (added.length === 0) return removed.map((piece) => [[piece], []])
    const paired: boolean = removed.length === added.length && added.every(({ role }) => role !== 'code')
    const [from = [], to = []] = [removed, added].map((side) =>
      paired ? side.map((piece) => [piece]) : paragraphsOf(side),
    )
    return from.length === to.length
      ? to.map((pieces, index) => [from[index] ?? [], pieces])
      : [[removed, added]]
  })
}

function declares(removed: Piece[], added: Piece[]): boolean {
  const oneSided: boolean = removed.length === 0 || added.length === 0
  return [...removed, ...added].every(({ role }) => role === 'import' || (oneSided && role === 'declaration'))
}

/** The differences between two versions of a text, in the order of its lines. */
export function hunksOf(file: string, before: string, after: string): Hunk[] {
  const cutBefore: Cutter = cutterFor(file, before)
  const cutAfter: Cutter = cutterFor(file, after)
  const hunks: Hunk[] = []
  const at = { before: 0, after: 0 }
  const take = (removed: string[], added: string[], onlyDeclares = false): void => {
    if (removed.join('') !== added.join(''))
      hunks.push({ file, start: at.after, removed, added, declares: onlyDeclares })
    at.before += removed.length
    at.after += added.length
  }
  const linesOf = (pieces: Piece[]): string[] => pieces.flatMap(({ lines }) => lines)
  // Lines of a script that were only indented are matched, so that they do not join the changes around them.
  const keyOf = (line: string): string => (isScript(file) ? line.trim() : line)
  const stretches: Stretch<string>[] = align(splitLines(before), splitLines(after), keyOf)

  for (const { removed, added, matched } of isScript(file) ? joinAcrossChanceMatches(stretches) : stretches) {
    if (matched) take(removed, added)
    else {
      const old: Piece[] = cutBefore(at.before, at.before + removed.length)
      for (const [from, to] of separate(file, old, cutAfter(at.after, at.after + added.length)))
        take(linesOf(from), linesOf(to), declares(from, to))
    }
  }
  return hunks
}

/** Today's text with some of its hunks undone. */
export function undo(today: string, hunks: Hunk[]): string {
  const lines: string[] = splitLines(today)
  for (const { start, removed, added } of hunks.toReversed()) lines.splice(start, added.length, ...removed)
  return lines.map((line, index) => (line.endsWith('\n') || !lines[index + 1] ? line : `${line}\n`)).join('')
}

/** The number of a hunk's first changed line in today's file, blank lines aside. */
export function firstLine({ start, removed, added }: Hunk): number {
  const changed: number = added.findIndex((line, index) => line.trim() !== '' && line !== removed[index])
  return start + Math.max(0, changed) + 1
}
