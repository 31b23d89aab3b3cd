import { fileURLToPath } from 'node:url'
import { createJiti } from 'jiti'

/** The file that an import of `name` in `file` would load, if there is one. The extension may be left out. */
export function resolveFrom(file: string, name: string): string | undefined {
  const url: string | undefined = createJiti(file, { fsCache: false }).esmResolve(name, { try: true })
  return url?.startsWith('file:') ? fileURLToPath(url) : url
}
