import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export interface WorkspacePackage {
  name: string
  version: string
  /** From the root of the checkout: `packages/poller`. */
  folder: string
  private?: boolean
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

// Only tests and the build itself use these.
const NEVER_BUNDLED: ReadonlySet<string> = new Set(['@testlevels/harness', '@testlevels/presets'])

function readPackages(checkout: string, parent: string): WorkspacePackage[] {
  return globSync(`${parent}/*/package.json`, { cwd: checkout })
    .toSorted()
    .map((file) => ({ ...JSON.parse(readFileSync(join(checkout, file), 'utf8')), folder: dirname(file) }))
}

export function publishedPackages(checkout: string): WorkspacePackage[] {
  return readPackages(checkout, 'packages').filter((each) => !each.private)
}

/** The internal packages whose code goes into the tarball of `published`, directly or through another. */
export function bundledPackages(checkout: string, published: WorkspacePackage): WorkspacePackage[] {
  const internal: WorkspacePackage[] = readPackages(checkout, 'internal').filter(
    ({ name }) => !NEVER_BUNDLED.has(name),
  )
  const found = new Set<WorkspacePackage>([published])
  for (const { dependencies, devDependencies } of found) {
    for (const each of internal) if (each.name in { ...dependencies, ...devDependencies }) found.add(each)
  }
  return internal.filter((each) => found.has(each))
}
