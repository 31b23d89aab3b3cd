import { existsSync, readdirSync } from 'node:fs'
import { join, posix } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { findPackage, readManifest } from './installed-packages.ts'
import { isInside } from './real-paths.ts'

const hasFile = (folder: string, name: RegExp): boolean => readdirSync(folder).some((file) => name.test(file))
const OWN_CONFIG = /^vitest\.(config|workspace)\./
const ANY_CONFIG = /^vite(st)?\.config\./

function namesVitest(folder: string): boolean {
  const { scripts, dependencies, devDependencies } = readManifest(folder)
  return /\bvitest\b/.test(JSON.stringify([scripts, dependencies, devDependencies]))
}

function requireSupported(vitest: string): void {
  const version: string = JSON.stringify(readManifest(vitest).version ?? '')
  if (/^"([0-2]|3\.[01])\./.test(version))
    throw new UsageError(`This needs vitest 3.2 or later, and found ${version}. Upgrade vitest.`)
}

/** The folders in which vitest may be started, the root first. A monorepo may have one in each package. */
export function vitestFolders(root: string, files: string[]): string[] {
  const manifests: string[] = files.filter((file) => file.endsWith('/package.json'))
  const rootHasConfig: boolean = hasFile(root, OWN_CONFIG)
  const packages: string[] = manifests
    .map((manifest) => posix.dirname(manifest))
    .filter(
      (folder) => !/(^|\/)(node_modules|_*fixtures_*)(\/|$)/.test(folder) && existsSync(join(root, folder)),
    )
    .filter((folder) => {
      const path: string = join(root, folder)
      return hasFile(path, OWN_CONFIG) || (namesVitest(path) && (!rootHasConfig || hasFile(path, ANY_CONFIG)))
    })

  const folders: string[] = ['.', ...new Set(packages)].filter((folder) => {
    const vitest: string | undefined = findPackage(join(root, folder), 'vitest')
    if (vitest) requireSupported(vitest)
    return vitest !== undefined
  })
  if (folders.length === 0)
    throw new UsageError(
      `vitest is not installed in ${root}. Install the project's dependencies, or add it: npm install --save-dev vitest`,
    )
  return folders
}

/** The folders to start vitest in for the tests below these paths. A package's own vitest starts sooner than the root's. */
export function foldersFor(folders: string[], paths: string[]): string[] {
  const own: (string | undefined)[] = paths.map((path) =>
    folders.findLast((folder) => isInside(folder, path)),
  )
  return paths.length > 0 && own.every((folder) => folder !== undefined) ? [...new Set(own)] : folders
}
