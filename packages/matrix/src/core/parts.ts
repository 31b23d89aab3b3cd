import type { ChangedFile } from './changed-file.ts'
import { companionFinder, type Hunks, untilItParses } from './companions.ts'
import { firstLine, type Hunk } from './hunks.ts'
import { type NewFunction, newFunctionsIn } from './new-functions.ts'
import type { Edits } from './suite.ts'
import { splitLines } from './syntax.ts'

/** Lines of the change, as a report shows them. */
export interface Excerpt {
  file: string
  line: number
  removed: string[]
  added: string[]
}

/** A piece of the change that can be taken out by itself. */
export interface Part {
  file: string
  line: number
  action: 'undo' | 'empty' | 'none'
  excerpts: Excerpt[]
  edits: Edits
  /** Exports that are gone without it. A test that calls one has failed to load the code, not caught it. */
  lostExports: string[]
}

const contains = (outer: Hunks, inner: Iterable<Hunk>): boolean => [...inner].every((hunk) => outer.has(hunk))

function lostNames(files: ChangedFile[], hunks: Hunks, kind: 'exports' | 'members'): string[] {
  return files.flatMap((file) => {
    const left = new Set<string>(file.meaningWithout(hunks)?.[kind])
    return file.meaningWithout(new Set())?.[kind].filter((name) => !left.has(name)) ?? []
  })
}

function undoing(files: ChangedFile[], lead: Hunk, hunks: Hunks, action: Part['action']): Part {
  const touched: ChangedFile[] = files.filter((file) => file.hunks.some((hunk) => hunks.has(hunk)))
  const ordered: Hunk[] = touched.flatMap((file) => file.hunks.filter((hunk) => hunks.has(hunk)))
  return {
    file: lead.file,
    line: firstLine(lead),
    action,
    excerpts: ordered.map((hunk) => ({ ...hunk, line: firstLine(hunk) })),
    edits: new Map(touched.map((file) => [file.file, file.without(hunks)])),
    lostExports: lostNames(touched, hunks, 'exports'),
  }
}

function emptying(files: ChangedFile[], { file, first, last, emptied }: NewFunction): Part {
  const added: string[] = splitLines(String(files.find((changed) => changed.file === file)?.after))
  const excerpt: Excerpt = { file, line: first + 1, removed: [], added: added.slice(first, last + 1) }
  const edits: Edits = new Map([[file, emptied]])
  return { file, line: first + 1, action: 'empty', excerpts: [excerpt], edits, lostExports: [] }
}

/** Each group of hunks that is tried as one, by the hunk that gives it its place. */
function group(files: ChangedFile[], hunks: Hunk[], functions: NewFunction[]): Map<Hunk, Hunks> {
  const companionsOf: (hunk: Hunk) => Hunks = companionFinder(files)
  const groups = new Map<Hunk, Hunks>()
  for (const hunk of hunks.filter(({ declares }) => !declares)) {
    const together: Hunks = companionsOf(hunk)
    const same = (other: Hunks): boolean => other.size === together.size && contains(other, together)
    if (![...groups.values()].some(same)) groups.set(hunk, together)
  }

  // An import or a declaration is judged through the code that uses it. Were it tried with all of its users at
  // once, a tested one would hide the others.
  const declarations: [Hunk, Hunks][] = hunks
    .filter(({ declares }) => declares)
    .map((hunk) => [hunk, companionsOf(hunk)])
  const isEmptied = ({ file, start, added }: Hunk): boolean =>
    functions.some(
      (found) => found.file === file && start <= found.first && found.first < start + added.length,
    )
  for (const [hunk, together] of declarations.toSorted(([, a], [, b]) => b.size - a.size)) {
    if ([...groups.values()].some((other) => other.has(hunk))) continue
    const users: Hunk[] = [...together].filter(({ declares }) => !declares)
    if (users.length === 0 && ![...together].some(isEmptied)) groups.set(hunk, together)
    // With its only user it goes too, for a build may refuse an unused name. Tests may use what is public.
    const isPublic =
      [...lostNames(files, together, 'exports'), ...lostNames(files, together, 'members')].length > 0
    const [lead, owner] = [...groups].find(([, other]) => users.length > 0 && contains(other, users)) ?? []
    if (lead && owner && !isPublic) groups.set(lead, new Set([...owner, ...together]))
  }
  return groups
}

/** Splits a change to the source into its separate parts, in the order of files and lines. */
export function partsOf(files: ChangedFile[]): Part[] {
  const idle = new Map<Hunk, Hunks>()
  const active: Hunk[] = []
  for (const file of files) {
    const all: Hunks = new Set(file.hunks)
    for (const hunk of file.hunks) {
      const together: Hunks = file.differsWithout(all) ? untilItParses(file, new Set([hunk])) : all
      if (file.differsWithout(together)) active.push(hunk)
      else if (![...idle.values()].some((other) => other.has(hunk))) idle.set(hunk, together)
    }
  }
  const functions: NewFunction[] = newFunctionsIn(
    files.filter((file) => file.differsWithout(new Set(file.hunks))),
  )
  const groups: [Hunk, Hunks][] = [...group(files, active, functions)]
  return [
    ...groups.map(([lead, hunks]) => undoing(files, lead, hunks, 'undo')),
    ...functions.map((found) => emptying(files, found)),
    ...[...idle]
      .filter(([hunk]) => !groups.some(([, hunks]) => hunks.has(hunk)))
      .map(([lead, hunks]) => undoing(files, lead, hunks, 'none')),
  ].toSorted((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line)
}
