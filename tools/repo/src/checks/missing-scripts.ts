const MANIFEST = /^(exercises|[^/]+\/[^/]+)\/package\.json$/
const TEST_FILE = /\.(\w+)\.test\.ts$/
// No script runs a fixture, or a learner's tests.
const NOT_RUN = /\/fixtures\/|^exercises\/\d/

const ACCEPTANCE = 'tools/acceptance'
// Its folder `packages` is run for each published package in turn.
const ACCEPTANCE_TASK =
  /^(?:packages\/([^/]+)\/package\.json|tools\/acceptance\/test\/(?!packages\/)([^/]+)\/[^/]+\.test\.ts)$/

function neededScripts(folder: string, files: string[]): string[] {
  if (folder === ACCEPTANCE) {
    return files.flatMap((file) => {
      const [, published, subject = published] = ACCEPTANCE_TASK.exec(file) ?? []
      return subject ? `accept:${subject}` : []
    })
  }
  return files
    .filter((file) => file.startsWith(`${folder}/`) && !NOT_RUN.test(file))
    .flatMap((file) => TEST_FILE.exec(file)?.[1] ?? [])
    .flatMap((level) => ['test', `test:${level}`])
}

/** turbo passes over a package that lacks a script, so its tests would be left out in silence. */
export function missingScripts(files: string[], scriptsOf: (manifest: string) => object): string[] {
  return files.flatMap((manifest) => {
    const [, folder] = MANIFEST.exec(manifest) ?? []
    if (!folder) return []
    return [...new Set(neededScripts(folder, files))]
      .filter((script) => !(script in scriptsOf(manifest)))
      .map((script) => `${manifest} needs the script "${script}", or turbo does not run those tests`)
  })
}
