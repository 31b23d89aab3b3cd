import { diffArrays } from 'diff'
import { isScript, splitLines } from './syntax.ts'

/** A stretch of two lists, in which they are either matched one to one or have nothing in common. */
export interface Stretch<Item> {
  removed: Item[]
  added: Item[]
  matched: boolean
}

export function align<Item>(before: Item[], after: Item[], keyOf: (item: Item) => string): Stretch<Item>[] {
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

/** Whether the lines close each bracket and comment that they open, and no other. */
export function isBalanced(lines: string[]): boolean {
  let depth = 0
  for (const [mark] of lines.join('').matchAll(/[[({})\]]|\/\*|\*\//g)) {
    depth += /^([[({]|\/\*)$/.test(mark) ? 1 : -1
    if (depth < 0) return false
  }
  return depth === 0
}

/**
 * A new block that begins as the next one does can be read as the end of the one and the start of the other.
 * This moves such an insertion, or removal, up until it is whole.
 */
function slideUp(above: Stretch<string>, stretch: Stretch<string>): Stretch<string>[] {
  const side: 'added' | 'removed' = stretch.removed.length === 0 ? 'added' : 'removed'
  const other: 'added' | 'removed' = side === 'added' ? 'removed' : 'added'
  const lines: string[] = [...above[side], ...stretch[side]]
  const size: number = stretch[side].length
  if (stretch[other].length > 0) return [above, stretch]

  const starts: number[] = [above[side].length]
  for (let start = above[side].length - 1; start >= 0; start--) {
    if (lines[start]?.trim() !== lines[start + size]?.trim()) break
    starts.push(start)
  }
  // Failing that, the indentation shows which closing bracket is the old one.
  const fitsBelow = (start: number): boolean =>
    above[other][start] !== lines[start] && above[other][start] === lines[start + size]
  const start: number | undefined =
    starts.find((first) => isBalanced(lines.slice(first, first + size))) ?? starts.findLast(fitsBelow)
  if (start === undefined) return [above, stretch]
  return [
    { removed: above.removed.slice(0, start), added: above.added.slice(0, start), matched: true },
    { ...stretch, [side]: lines.slice(start, start + size) },
    { ...above, [side]: lines.slice(start + size), [other]: above[other].slice(start) },
  ]
}

/** The lines of two versions of a file, side by side. */
export function alignLines(file: string, before: string, after: string): Stretch<string>[] {
  if (!isScript(file)) return align(splitLines(before), splitLines(after), (line) => line)

  const slid: Stretch<string>[] = []
  // Lines that were only indented are matched, so that they do not join the changes around them.
  for (const stretch of align(splitLines(before), splitLines(after), (line) => line.trim())) {
    const above: Stretch<string> | undefined = slid.at(-1)
    if (!above?.matched) slid.push(stretch)
    else if (!stretch.matched) slid.splice(-1, 1, ...slideUp(above, stretch))
    else
      Object.assign(above, {
        removed: [...above.removed, ...stretch.removed],
        added: [...above.added, ...stretch.added],
      })
  }
  return joinAcrossChanceMatches(slid)
}
