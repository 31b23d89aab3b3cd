import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { isInside } from './real-paths.ts'

/** The hidden entries of node_modules are caches and a package manager's state, which a run must not write to. */
export const isCacheOrState = (name: string): boolean => name.startsWith('.') && name !== '.bin'

/** Where Node.js finds a package from a folder. */
export function findPackage(folder: string, name: string): string | undefined {
  const candidate: string = join(folder, 'node_modules', name)
  if (existsSync(candidate)) return realpathSync(candidate)
  return dirname(folder) === folder ? undefined : findPackage(dirname(folder), name)
}

export function readManifest(folder: string): Record<string, Record<string, string> | undefined> {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trim())
  } catch {
    return {}
  }
}

/**
 * Gives a copy of a checkout its node_modules without an install. Other people's packages are links to the
 * checkout's, and the workspace's own are links into the copy.
 */
export class InstalledPackages {
  readonly #checkout: string
  readonly #copy: string
  readonly #usesWorkspace = new Map<string, boolean>()

  constructor(checkout: string, copy: string) {
    this.#checkout = checkout
    this.#copy = copy
  }

  /** Mirrors a node_modules folder of the checkout, or a scope or the `.bin` in it. */
  mirror(from: string): void {
    const to: string = this.#inCopy(from)
    mkdirSync(to, { recursive: true })
    for (const name of readdirSync(from)) {
      const [source, target] = [join(from, name), join(to, name)]
      if (isCacheOrState(name) || !existsSync(source) || existsSync(target)) continue
      if (name === '.bin' || name.startsWith('@')) this.mirror(source)
      else if (basename(from) === '.bin' && lstatSync(source).isFile()) this.#copyShim(source, target)
      else {
        const place: string = this.#linkTargetFor(realpathSync(source))
        if (place !== target && !lstatSync(target, { throwIfNoEntry: false })) symlinkSync(place, target)
      }
    }
  }

  #inCopy(path: string): string {
    return join(this.#copy, relative(this.#checkout, path))
  }

  #isWorkspacePackage(path: string): boolean {
    return (
      isInside(this.#checkout, path) && !relative(this.#checkout, path).split(sep).includes('node_modules')
    )
  }

  #linkTargetFor(path: string): string {
    if (this.#isWorkspacePackage(path)) return this.#inCopy(path)
    if (!isInside(this.#checkout, path) || !this.#dependsOnWorkspace(path)) return path
    // From its place in the checkout, a plugin that imports a workspace package would find the checkout's.
    if (!existsSync(this.#inCopy(path))) {
      cpSync(path, this.#inCopy(path), { recursive: true, verbatimSymlinks: true })
      this.mirror(path.slice(0, path.lastIndexOf('node_modules') + 'node_modules'.length))
    }
    return this.#inCopy(path)
  }

  #dependsOnWorkspace(folder: string): boolean {
    if (!this.#usesWorkspace.has(folder)) {
      this.#usesWorkspace.set(folder, false)
      const { dependencies, peerDependencies } = readManifest(folder)
      const found: string[] = Object.keys({ ...dependencies, ...peerDependencies }).flatMap(
        (name) => findPackage(folder, name) ?? [],
      )
      this.#usesWorkspace.set(
        folder,
        found.some((path) => this.#isWorkspacePackage(path) || this.#dependsOnWorkspace(path)),
      )
    }
    return this.#usesWorkspace.get(folder) === true
  }

  /** A shim starts its bin by a relative path. The copy has no hidden folders, so a path into one is rewritten. */
  #copyShim(source: string, target: string): void {
    const script: string = readFileSync(source, 'latin1').replace(
      /(\.\.\/)+(node_modules\/)?\.\w+(?=\/)/g,
      (path) => relative(dirname(target), resolve(realpathSync(dirname(source)), path)),
    )
    writeFileSync(target, script, { encoding: 'latin1', mode: 0o755 })
  }
}
