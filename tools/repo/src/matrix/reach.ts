import { dirname, matchesGlob } from 'node:path'

interface Package {
  folder: string
  name: string
  dependencies: string[]
  /** The files of others that its tests read, as its turbo.json names them. */
  inputs: string[]
}

const MANIFEST = /^(exercises|[^/]+\/[^/]+)\/package\.json$/
const SHARED_BY_ALL = /^(package\.json|pnpm-[\w.]+|turbo\.json|vitest\.config\.ts|packages\/vitest\/src\/.*)$/
const IS_TEST = /^(?!.*\/fixtures\/).*\.test\.ts$/
const IS_NOT_BUILT = /\.md$|^[^/]+\/[^/]+\/(bench|test)\//

/**
 * Returns the function that says whether a test file could notice an edit of a file: its package holds that file,
 * depends on the package that does, or names it among its inputs. Every test runs on our vitest plugin.
 */
export function reachOfEdits(
  files: string[],
  read: (file: string) => string,
): (testFile: string, editedFile: string) => boolean {
  const packages: Package[] = files
    .filter((file) => MANIFEST.test(file))
    .map((file) => {
      const { name, dependencies, devDependencies } = JSON.parse(read(file))
      const turbo = `${dirname(file)}/turbo.json`
      const inputs: string[] = (files.includes(turbo) && JSON.parse(read(turbo)).tasks?.test?.inputs) || []
      return {
        folder: dirname(file),
        name,
        dependencies: Object.keys({ ...dependencies, ...devDependencies }),
        inputs: inputs.map((glob) => glob.replace('$TURBO_ROOT$/', '')),
      }
    })
  const ownerOf = (file: string): Package | undefined =>
    packages.find(({ folder }) => file.startsWith(`${folder}/`))

  function usedBy(owner: Package | undefined): Set<Package> {
    const used = new Set<Package>(owner ? [owner] : [])
    for (const { dependencies } of used) {
      for (const found of packages) if (dependencies.includes(found.name)) used.add(found)
    }
    return used
  }

  return (testFile, editedFile) => {
    if (ownerOf(testFile)?.inputs.some((glob) => matchesGlob(editedFile, glob))) return true
    if (IS_TEST.test(editedFile)) return testFile === editedFile
    if (SHARED_BY_ALL.test(editedFile)) return true
    const edited: Package | undefined = ownerOf(editedFile)
    if (!edited) return false
    return IS_NOT_BUILT.test(editedFile)
      ? edited === ownerOf(testFile)
      : usedBy(ownerOf(testFile)).has(edited)
  }
}
