import { posix } from 'node:path'
import type { ChangedFile } from '../diff/changed-file.ts'
import type { Hunk } from '../diff/hunks.ts'
import { type Names, NO_NAMES } from '../diff/names.ts'

/** A use of a variable, a property or a module that does not exist. */
export interface UnresolvedReference {
  /** The same for each use of the same thing in the same file. */
  id: string
  /** Whether undoing a hunk could remove this use, or bring back what it uses. */
  mayBeResolvedBy: (hunk: Hunk) => boolean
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
export function unresolvedReferences(
  files: ChangedFile[],
): (undone: ReadonlySet<Hunk>) => UnresolvedReference[] {
  const noneOrAll: Set<Hunk>[] = [new Set(), new Set(files.flatMap(({ hunks }) => hunks))]
  const namesOf = (file: ChangedFile, undone: ReadonlySet<Hunk>): Names =>
    file.summaryWithout(undone) ?? NO_NAMES
  const definedNames = (undone: ReadonlySet<Hunk>): string[] =>
    files.map((file) => namesOf(file, undone)).flatMap(({ exports, members }) => [...exports, ...members])
  const everDefined = new Set<string>(
    noneOrAll.flatMap(definedNames).filter((name) => !/^(\*|default)$/.test(name)),
  )

  function find(undone: ReadonlySet<Hunk>): UnresolvedReference[] {
    const defined = new Set<string>(definedNames(undone))
    // An alias or a package's name does not say which file it leads to, so there the name alone decides.
    const isGone = (name: string): boolean => everDefined.has(name) && !defined.has(name)
    const provides = (target: ChangedFile, name: string): boolean =>
      target.without(undone) !== undefined &&
      (name === '*' ||
        namesOf(target, undone).exports.some((exported) => exported === name || exported === '*'))

    return files.flatMap((changed) => {
      const { file } = changed
      const { unbound, imports, accessed } = namesOf(changed, undone)
      const variables: UnresolvedReference[] = unbound.map((name) => ({
        id: `${file} ${name}`,
        mayBeResolvedBy: (hunk) => hunk.file === file && mentions(hunk, name),
      }))
      const properties: UnresolvedReference[] = accessed
        .filter(isGone)
        .map((name) => ({ id: `${file} .${name}`, mayBeResolvedBy: (hunk) => mentions(hunk, name) }))
      const modules: UnresolvedReference[] = imports.flatMap(({ source, name }) => {
        const targets: ChangedFile[] = importedFiles(files, file, source)
        const missing: boolean = targets.length > 0 && !targets.some((target) => provides(target, name))
        const mayBeResolvedBy = (hunk: Hunk): boolean =>
          mentions(hunk, name) ||
          mentions(hunk, source) ||
          targets.some((target) => target.file === hunk.file)
        return missing || isGone(name) ? { id: `${file} ${source} ${name}`, mayBeResolvedBy } : []
      })
      return [...variables, ...properties, ...modules]
    })
  }

  // No hunk is the cause of what is missing with or without the whole change, such as a global.
  const alwaysMissing = new Set<string>(noneOrAll.flatMap(find).map(({ id }) => id))
  return (undone) => find(undone).filter(({ id }) => !alwaysMissing.has(id))
}
