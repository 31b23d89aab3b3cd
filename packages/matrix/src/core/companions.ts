import { bondsIn } from './bonds.ts'
import type { ChangedFile } from './changed-file.ts'
import type { Hunk } from './hunks.ts'
import { type LooseEnd, looseEndFinder } from './loose-ends.ts'

export type Hunks = ReadonlySet<Hunk>

const distance = (a: Hunk, b: Hunk): number => (a.file === b.file ? Math.abs(a.start - b.start) : 1e9)
const nearestFirst = (hunks: Hunk[], to: Hunk): Hunk[] =>
  hunks.toSorted((a, b) => distance(a, to) - distance(b, to))

/** Adds as few hunks of the file as it takes for it to parse: the other end of a `try`, say. */
export function untilItParses(changed: ChangedFile, hunks: Hunks): Hunks {
  const parses = (more: Hunk[]): boolean => changed.meaningWithout(new Set([...hunks, ...more])) !== undefined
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

/** Returns the function that gives a hunk together with those that must be undone whenever it is. */
export function companionFinder(files: ChangedFile[]): (hunk: Hunk) => Hunks {
  const all: Hunk[] = files.flatMap(({ hunks }) => hunks)
  const bonds: Hunk[][] = bondsIn(files)
  const looseEnds: (undone: Hunks) => LooseEnd[] = looseEndFinder(files)

  function join(hunks: Hunks, hunk: Hunk): Hunks {
    const joined = new Set<Hunk>([...hunks, hunk])
    for (const member of joined) {
      for (const other of bonds.filter((bond) => bond.includes(member)).flat()) joined.add(other)
    }
    return files.reduce<Hunks>((sofar, file) => untilItParses(file, sofar), joined)
  }

  /** The hunks and one more, with which a loose end has fewer uses. */
  function tieOne(hunks: Hunks, origin: Hunk): Hunks | undefined {
    const ends: LooseEnd[] = looseEnds(hunks)
    for (const { id, concerns } of ends) {
      const uses = (found: LooseEnd[]): number => found.filter((end) => end.id === id).length
      for (const candidate of nearestFirst(all.filter(concerns), origin)) {
        const more: Hunks = join(hunks, candidate)
        if (more.size > hunks.size && uses(looseEnds(more)) < uses(ends)) return more
      }
    }
    return undefined
  }

  return (hunk) => {
    let hunks: Hunks = join(new Set(), hunk)
    for (let more: Hunks | undefined = hunks; more; more = tieOne(hunks, hunk)) hunks = more
    return hunks
  }
}
