import { posix } from 'node:path'
import type { ChangedFile } from './changed-file.ts'
import type { Hunk } from './hunks.ts'
import { type Names, NO_NAMES } from './names.ts'

/** A use of something that is not there. */
export interface LooseEnd {
  /** The same for each use of the same thing in the same file. */
  id: string
  /** Whether a hunk may have to do with it. */
  concerns: (hunk: Hunk) => boolean
}

const stem = (path: string): string => path.replace(/(\/index)?(\.[cm]?[jt]sx?)?$/, '')
const mentions = ({ removed, added }: Hunk, word: string): boolean =>
  [...removed, ...added].some((line) => line.includes(word))

function importedFiles(files: ChangedFile[], importer: string, source: string): ChangedFile[] {
  if (!source.startsWith('.')) return []
  const wanted: string = stem(posix.join(posix.dirname(importer), source))
  return files.filter(({ file }) => stem(file) === wanted)
}

/** Returns the function that finds what would be missing if some hunks were undone and the others kept. */
export function looseEndFinder(files: ChangedFile[]): (undone: ReadonlySet<Hunk>) => LooseEnd[] {
  const extremes: Set<Hunk>[] = [new Set(), new Set(files.flatMap(({ hunks }) => hunks))]
  const namesOf = (file: ChangedFile, undone: ReadonlySet<Hunk>): Names =>
    file.meaningWithout(undone) ?? NO_NAMES
  const offers = (undone: ReadonlySet<Hunk>): string[] =>
    files.map((file) => namesOf(file, undone)).flatMap(({ exports, members }) => [...exports, ...members])
  const everOffered = new Set<string>(extremes.flatMap(offers).filter((name) => !/^(\*|default)$/.test(name)))

  function find(undone: ReadonlySet<Hunk>): LooseEnd[] {
    const offered = new Set<string>(offers(undone))
    // An alias or a package's name does not say which file it leads to, so there the name alone decides.
    const isGone = (name: string): boolean => everOffered.has(name) && !offered.has(name)
    const provides = (target: ChangedFile, name: string): boolean =>
      target.without(undone) !== undefined &&
      (name === '*' || namesOf(target, undone).exports.some((offer) => offer === name || offer === '*'))

    return files.flatMap((changed) => {
      const { file } = changed
      const { unbound, imports, accessed } = namesOf(changed, undone)
      const variables: LooseEnd[] = unbound.map((name) => ({
        id: `${file} ${name}`,
        concerns: (hunk) => hunk.file === file && mentions(hunk, name),
      }))
      const properties: LooseEnd[] = accessed
        .filter(isGone)
        .map((name) => ({ id: `${file} .${name}`, concerns: (hunk) => mentions(hunk, name) }))
      const modules: LooseEnd[] = imports.flatMap(({ source, name }) => {
        const targets: ChangedFile[] = importedFiles(files, file, source)
        const missing: boolean = targets.length > 0 && !targets.some((target) => provides(target, name))
        const concerns = (hunk: Hunk): boolean =>
          mentions(hunk, name) ||
          mentions(hunk, source) ||
          targets.some((target) => target.file === hunk.file)
        return missing || isGone(name) ? { id: `${file} ${source} ${name}`, concerns } : []
      })
      return [...variables, ...properties, ...modules]
    })
  }

  // What is missing with or without the whole change, such as a global, is none of a hunk's doing.
  const usual = new Set<string>(extremes.flatMap(find).map(({ id }) => id))
  return (undone) => find(undone).filter(({ id }) => !usual.has(id))
}
