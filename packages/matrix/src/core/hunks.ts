import { CLOSES, type Cutter, cutterFor, NO_CODE, type Piece } from './statements.ts'
import { align, alignLines, type Stretch } from './stretches.ts'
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

/** A statement of SQL, or an entry of JSON, that has a line to itself. */
const isWholeLine = ({ lines }: Piece): boolean =>
  /^\s*((create|alter|drop|insert|update|delete)\b.*;|"[^"]*":.*[^\s[{])?\s*$/i.test(lines.join(''))

const endsInComma = (piece: Piece | undefined): boolean => /,\s*$/.test(piece?.lines.at(-1) ?? '')
const movesComma = ({ removed, added, matched }: Stretch<Piece>): boolean =>
  matched && added.some((piece, index) => endsInComma(piece) !== endsInComma(removed[index]))

const hasWords = ({ lines }: Piece): boolean => /[^\s\])};,]/.test(lines.join(''))

/** How many pieces close the change before: its brackets, or the branches that follow one, such as `} else {`. */
const closers = (pieces: Piece[]): number =>
  pieces.findIndex((piece, index) => hasWords(piece) && (index > 0 || !CLOSES.test(piece.lines.join(''))))

/** Splits neighbouring changes, so that a tested one cannot hide an untested one on the next line. */
function separate(file: string, before: Piece[], after: Piece[]): [removed: Piece[], added: Piece[]][] {
  const stretches: Stretch<Piece>[] = align(before, after, headOf)
  // No parser would notice a list of SQL that is left with a comma too few or too many.
  if (!isScript(file) && !file.endsWith('.json') && stretches.some(movesComma)) return [[before, after]]

  return stretches.flatMap(({ removed, added, matched }): [Piece[], Piece[]][] => {
    if (matched) return added.map((piece, index) => [removed.slice(index, index + 1), [piece]])
    if (!isScript(file) && ![...removed, ...added].every(isWholeLine)) return [[removed, added]]
    if (removed.length === 0) return added.map((piece) => [[], [piece]])
    if (added.length === 0) return removed.map((piece) => [[piece], []])
    // The brackets that close one change are no part of a statement that comes or goes after them.
    const [old, now] = [closers(removed), closers(added)]
    if (!removed.some(hasWords) && now > 0)
      return [[removed, added.slice(0, now)], ...separate(file, [], added.slice(now))]
    if (!added.some(hasWords) && old > 0)
      return [[removed.slice(0, old), added], ...separate(file, removed.slice(old), [])]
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

  for (const { removed, added, matched } of alignLines(file, before, after)) {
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
