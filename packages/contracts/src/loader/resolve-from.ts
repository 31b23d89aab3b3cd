import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { createJiti } from 'jiti'

/** The file that an import of `name` in `file` would load, if there is one. The extension may be left out. */
export function resolveFrom(file: string, name: string): string | undefined {
  const url: string | undefined = createJiti(file, { fsCache: false }).esmResolve(name, { try: true })
  return url?.startsWith('file:') ? fileURLToPath(url) : url
}

/** For the export of a package. Node.js is much quicker than jiti to find that it is not installed. */
export function resolvePackage(file: string, name: string): string | undefined {
  try {
    createRequire(file).resolve(name)
  } catch (error) {
    // Any other error may concern `require` alone.
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined
  }
  return resolveFrom(file, name)
}
