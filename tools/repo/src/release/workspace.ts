import { globSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { satisfies } from 'semver'

export interface WorkspacePackage {
  name: string
  version: string
  /** From the root of the checkout: `packages/poller`. */
  folder: string
  private?: boolean
  engines: { node: string }
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
  peerDependenciesMeta?: Record<string, { optional?: boolean }>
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

export function runsOnNode20({ engines }: WorkspacePackage): boolean {
  return satisfies('20.20.0', engines.node)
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
