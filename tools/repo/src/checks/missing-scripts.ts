const MANIFEST = /^(exercises|[^/]+\/[^/]+)\/package\.json$/
const TEST_FILE = /\.(\w+)\.test\.ts$/
// No script runs a fixture, or a learner's tests.
const NOT_RUN = /\/fixtures\/|^exercises\/\d/

/** turbo passes over a package that lacks a script, so its tests would be left out in silence. */
export function missingScripts(files: string[], scriptsOf: (manifest: string) => object): string[] {
  return files.flatMap((manifest) => {
    const [, folder] = MANIFEST.exec(manifest) ?? []
    if (!folder) return []
    const scripts: object = scriptsOf(manifest)
    if ('test:workspace' in scripts) return []

    const levels: string[] = files
      .filter((file) => file.startsWith(`${folder}/`) && !NOT_RUN.test(file))
      .flatMap((file) => TEST_FILE.exec(file)?.[1] ?? [])
    return [...new Set(levels.flatMap((level) => ['test', `test:${level}`]))]
      .filter((script) => !(script in scripts))
      .map((script) => `${manifest} needs the script "${script}", or turbo does not run those tests`)
  })
}
