import { relative, sep } from 'node:path'
import picomatch from 'picomatch'
import { type Level, LEVELS, suffixPattern } from './level.ts'

export interface Patterns {
  include: string[]
  exclude: string[]
}

/** The files below `folder` that the patterns choose. */
export interface Selection extends Patterns {
  folder: string
}

/** A test file that is in no level, or in more than one. */
export interface Misplaced {
  file: string
  levels: Level[]
}

/** What a level takes. A broad `include` leaves out the files that another level takes by its suffix. */
export function patternsOf(level: Level, options: Partial<Record<Level, Partial<Patterns>>>): Patterns {
  const includeOf = (name: Level): string[] => options[name]?.include ?? [suffixPattern(name)]
  const takenBySuffix: string[] = LEVELS.filter((other) => other !== level).flatMap((other) =>
    includeOf(other).filter((pattern) => pattern.includes(`*.${other}.`) && !pattern.startsWith('!')),
  )
  return { include: includeOf(level), exclude: [...(options[level]?.exclude ?? []), ...takenBySuffix] }
}

/** Tells whether a file is among those selected, as vitest's own search would. */
export function matcher({ folder, include, exclude }: Selection): (file: string) => boolean {
  const negated: string[] = include.filter((pattern) => /^!(?!\()/.test(pattern))
  const matches = (patterns: string[]): ((path: string) => boolean) =>
    picomatch(
      patterns.filter(Boolean).map((pattern) => fromFolder(folder, pattern)),
      { dot: true },
    )
  const isIncluded: (path: string) => boolean = matches(
    include.filter((pattern) => !negated.includes(pattern)),
  )
  // To exclude a folder is to exclude all that is in it.
  const isExcluded: (path: string) => boolean = matches(
    [...exclude, ...negated.map((pattern) => pattern.slice(1))].flatMap((pattern) => [
      pattern,
      `${pattern.replace(/\/$/, '')}/**`,
    ]),
  )
  return (file) => {
    const path: string = relative(folder, file).replaceAll(sep, '/')
    return isIncluded(path) && !isExcluded(path)
  }
}

function fromFolder(folder: string, pattern: string): string {
  return pattern.startsWith(`${folder}/`) ? pattern.slice(folder.length + 1) : pattern
}

export function findMisplaced(files: string[], selections: Map<Level, Selection>): Misplaced[] {
  const matchers: [Level, (file: string) => boolean][] = [...selections].map(([level, selection]) => [
    level,
    matcher(selection),
  ])
  return files
    .toSorted()
    .map((file) => ({ file, levels: matchers.filter(([, takes]) => takes(file)).map(([level]) => level) }))
    .filter(({ levels }) => levels.length !== 1)
}
