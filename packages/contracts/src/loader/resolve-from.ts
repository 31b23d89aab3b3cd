import { fileURLToPath } from 'node:url'
import { createJiti, type JitiOptions } from 'jiti'

/** The file that an import of `name` in `file` would load, if there is one. The extension may be left out. */
export function resolveFrom(file: string, name: string, options?: JitiOptions): string | undefined {
  const url: string | undefined = createJiti(file, { fsCache: false, ...options }).esmResolve(name, {
    try: true,
  })
  return url?.startsWith('file:') ? fileURLToPath(url) : url
}

/** For the export of a package. Where that is not installed, trying each extension would take most of the time. */
export function resolvePackage(file: string, name: string): string | undefined {
  return resolveFrom(file, name, { extensions: [] })
}
