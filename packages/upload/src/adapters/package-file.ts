import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'

/** Locates a file from the package's root, so that one path works from both `src/` and `dist/`. */
export function packageFile(path: string): URL {
  const manifest: string = createRequire(import.meta.url).resolve('@testlevels/upload/package.json')
  return new URL(path, pathToFileURL(manifest))
}
