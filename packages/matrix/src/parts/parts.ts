import type { ChangedFile } from '../diff/changed-file.ts'
import { dependentHunks, type Hunks, extendUntilItParses } from './dependent-hunks.ts'
import { firstLine, type Hunk } from '../diff/hunks.ts'
import { type NewFunction, newFunctionsIn } from './new-functions.ts'
import type { Edits } from '../runner/suite.ts'
import { splitLines } from '../diff/syntax.ts'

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
  /** Exports that are gone without this part. A test that calls one has failed to load the code, not caught it. */
  lostExports: string[]
}

/** Hunks that are undone together, keyed by the hunk whose line the part is reported at. */
type Groups = Map<Hunk, Hunks>

/** Splits a change to the source into its separate parts, in the order of files and lines. */
export function splitIntoParts(files: ChangedFile[]): Part[] {
  const { withBehaviour, cosmetic } = sortHunks(files)
  const newFunctions: NewFunction[] = newFunctionsIn(
    files.filter((file) => file.differsWithout(new Set(file.hunks))),
  )
  const groups: Groups = groupHunks(files, withBehaviour, newFunctions)

  return [
    ...[...groups].map(([lead, hunks]) => partThatUndoes(files, lead, hunks, 'undo')),
    ...newFunctions.map((newFunction) => partThatEmpties(files, newFunction)),
    ...[...cosmetic]
      .filter(([lead]) => !isInAny(groups, lead))
      .map(([lead, hunks]) => partThatUndoes(files, lead, hunks, 'none')),
  ].toSorted((a, b) => a.file.localeCompare(b.file, 'en') || a.line - b.line)
}

const isInAny = (groups: Groups, hunk: Hunk): boolean => [...groups.values()].some((group) => group.has(hunk))
const contains = (outer: Hunks, inner: Iterable<Hunk>): boolean => [...inner].every((hunk) => outer.has(hunk))

/** Tells the hunks that change behaviour from those that change only comments, layout or types. */
function sortHunks(files: ChangedFile[]): { withBehaviour: Hunk[]; cosmetic: Groups } {
  const withBehaviour: Hunk[] = []
  const cosmetic: Groups = new Map()
  for (const file of files) {
    const all: Hunks = new Set(file.hunks)
    for (const hunk of file.hunks) {
      const together: Hunks = file.differsWithout(all) ? extendUntilItParses(file, new Set([hunk])) : all
      if (file.differsWithout(together)) withBehaviour.push(hunk)
      else if (!isInAny(cosmetic, hunk)) cosmetic.set(hunk, together)
    }
  }
  return { withBehaviour, cosmetic }
}

/** Groups each statement with the hunks that it depends on, and then finds a place for each declaration. */
function groupHunks(files: ChangedFile[], hunks: Hunk[], newFunctions: NewFunction[]): Groups {
  const withDependents: (hunk: Hunk) => Hunks = dependentHunks(files)
  const groups: Groups = new Map()
  for (const statement of hunks.filter(({ declares }) => !declares)) {
    const together: Hunks = withDependents(statement)
    const isSame = (other: Hunks): boolean => other.size === together.size && contains(other, together)
    if (![...groups.values()].some(isSame)) groups.set(statement, together)
  }

  const largestFirst: [Hunk, Hunks][] = hunks
    .filter(({ declares }) => declares)
    .map((declaration): [Hunk, Hunks] => [declaration, withDependents(declaration)])
    .toSorted(([, a], [, b]) => b.size - a.size)
  for (const [declaration, together] of largestFirst) {
    if (isInAny(groups, declaration)) continue
    // A declaration that is used is judged through its users. Undoing them all at once would let a tested one
    // hide the others.
    const users: Hunk[] = [...together].filter(({ declares }) => !declares)
    if (users.length > 0) {
      if (!removesPublicName(files, together)) joinOnlyUser(groups, users, together)
    } else if (![...together].some((hunk) => addsOneOf(newFunctions, hunk))) groups.set(declaration, together)
  }
  return groups
}

/** A declaration that only one group uses is undone with that group, since a build may refuse an unused name. */
function joinOnlyUser(groups: Groups, users: Hunk[], declaration: Hunks): void {
  const [lead, group] = [...groups].find(([, hunks]) => contains(hunks, users)) ?? []
  if (lead && group) groups.set(lead, new Set([...group, ...declaration]))
}

const addsOneOf = (functions: NewFunction[], { file, start, added }: Hunk): boolean =>
  functions.some((found) => found.file === file && start <= found.first && found.first < start + added.length)

/** Whether undoing the hunks removes an export or a member of a class, which a test may use too. */
const removesPublicName = (files: ChangedFile[], hunks: Hunks): boolean =>
  lostNames(files, hunks, 'exports').length > 0 || lostNames(files, hunks, 'members').length > 0

function lostNames(files: ChangedFile[], hunks: Hunks, kind: 'exports' | 'members'): string[] {
  return files.flatMap((file) => {
    const left = new Set<string>(file.summaryWithout(hunks)?.[kind])
    return file.summaryWithout(new Set())?.[kind].filter((name) => !left.has(name)) ?? []
  })
}

function partThatUndoes(files: ChangedFile[], lead: Hunk, hunks: Hunks, action: Part['action']): Part {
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

function partThatEmpties(files: ChangedFile[], { file, first, last, emptied }: NewFunction): Part {
  const added: string[] = splitLines(String(files.find((changed) => changed.file === file)?.after))
  const excerpt: Excerpt = { file, line: first + 1, removed: [], added: added.slice(first, last + 1) }
  const edits: Edits = new Map([[file, emptied]])
  return { file, line: first + 1, action: 'empty', excerpts: [excerpt], edits, lostExports: [] }
}
