import type { ChangedFile } from '../diff/changed-file.ts'
import type { Hunk } from '../diff/hunks.ts'
import { findMovesAndRenames } from './moves-and-renames.ts'
import { type UnresolvedReference, unresolvedReferences } from './unresolved-references.ts'

export type Hunks = ReadonlySet<Hunk>

const distance = (a: Hunk, b: Hunk): number => (a.file === b.file ? Math.abs(a.start - b.start) : 1e9)
const nearestFirst = (hunks: Hunk[], to: Hunk): Hunk[] =>
  hunks.toSorted((a, b) => distance(a, to) - distance(b, to))

/** Adds the fewest hunks with which the file parses once all are undone, such as the other end of a `try`. */
export function extendUntilItParses(changed: ChangedFile, hunks: Hunks): Hunks {
  const parses = (more: Hunk[]): boolean => changed.summaryWithout(new Set([...hunks, ...more])) !== undefined
  const first: Hunk | undefined = changed.hunks.find((hunk) => hunks.has(hunk))
  if (!first || parses([])) return hunks

  const others: Hunk[] = nearestFirst(changed.hunks, first).filter((hunk) => !hunks.has(hunk))
  const single: Hunk | undefined = others.find((hunk) => parses([hunk]))
  if (single) return new Set([...hunks, single])

  let needed: Hunk[] = others.slice(0, others.findIndex((_, index) => parses(others.slice(0, index + 1))) + 1)
  for (const hunk of needed) {
    const fewer: Hunk[] = needed.filter((other) => other !== hunk)
    if (parses(fewer)) needed = fewer
  }
  return new Set([...hunks, ...needed])
}

/**
 * Returns a function that gives a hunk together with the hunks that must be undone with it: the rest of its move or
 * rename, those that the file needs to parse, and those that would be left using a name that is gone.
 */
export function dependentHunks(files: ChangedFile[]): (hunk: Hunk) => Hunks {
  const allHunks: Hunk[] = files.flatMap(({ hunks }) => hunks)
  const movesAndRenames: Hunk[][] = findMovesAndRenames(files)
  const unresolvedWithout: (undone: Hunks) => UnresolvedReference[] = unresolvedReferences(files)

  /** Adds a hunk, the rest of its moves and renames, and what the files then need to parse. */
  function add(hunks: Hunks, hunk: Hunk): Hunks {
    const joined = new Set<Hunk>([...hunks, hunk])
    for (const member of joined) {
      for (const other of movesAndRenames.filter((group) => group.includes(member)).flat()) joined.add(other)
    }
    return files.reduce<Hunks>((soFar, file) => extendUntilItParses(file, soFar), joined)
  }

  /** Adds the hunk nearest to `origin` that resolves a reference. Returns `undefined` if no hunk does. */
  function resolveOneReference(hunks: Hunks, origin: Hunk): Hunks | undefined {
    const unresolved: UnresolvedReference[] = unresolvedWithout(hunks)
    for (const { id, mayBeResolvedBy } of unresolved) {
      const uses = (references: UnresolvedReference[]): number =>
        references.filter((use) => use.id === id).length
      for (const candidate of nearestFirst(allHunks.filter(mayBeResolvedBy), origin)) {
        const more: Hunks = add(hunks, candidate)
        if (more.size > hunks.size && uses(unresolvedWithout(more)) < uses(unresolved)) return more
      }
    }
    return undefined
  }

  return (hunk) => {
    let hunks: Hunks = add(new Set(), hunk)
    for (;;) {
      const more: Hunks | undefined = resolveOneReference(hunks, hunk)
      if (!more) return hunks
      hunks = more
    }
  }
}
