export interface Manifest {
  exports?: Record<string, unknown>
  scripts?: Record<string, string>
}

const ROOMS = ['adapters', 'cli', 'core', 'http', 'testing']
const MANIFEST = /^([^/]+\/[^/]+)\/package\.json$/
const TEST_FILE = /\.(\w+)\.test\.ts$/

/** Where the packages among `files` depart from the common shape. */
export function shapeProblems(files: string[], readManifest: (path: string) => Manifest): string[] {
  return files.flatMap((path) => {
    const [, folder] = MANIFEST.exec(path) ?? []
    if (!folder) return []
    const own: string[] = files.filter(
      (file) => file.startsWith(`${folder}/`) && !file.includes('/fixtures/'),
    )
    const manifest: Manifest = readManifest(path)
    return [
      ...(folder.startsWith('packages/') ? outOfPlace(own, manifest) : []),
      ...missingScripts(path, own, manifest),
    ]
  })
}

function outOfPlace(files: string[], { exports = {} }: Manifest): string[] {
  const entries: string[] = ['index', 'cli', ...Object.keys(exports).map((subpath) => subpath.slice(2))]
  return files.flatMap((file) => {
    const [, , top, name = '', ...below] = file.split('/')
    const inPlace: boolean =
      below.length > 0 ? ROOMS.includes(name) : entries.includes(name.replace(/\.ts$/, ''))
    return top !== 'src' || inPlace
      ? []
      : [`${file} is no entry, so it belongs in one of: ${ROOMS.join(', ')}`]
  })
}

/** turbo passes over a package that lacks a script, so its tests would be left out in silence. */
function missingScripts(path: string, files: string[], { scripts = {} }: Manifest): string[] {
  if ('test:workspace' in scripts) return []
  const levels: string[] = files.flatMap((file) => TEST_FILE.exec(file)?.[1] ?? [])
  return [...new Set(levels.flatMap((level) => ['test', `test:${level}`]))]
    .filter((script) => !(script in scripts))
    .map((script) => `${path} needs the script "${script}", or turbo does not run those tests`)
}
