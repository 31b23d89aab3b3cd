import { globSync, readFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import type { Options } from 'tsup'
import { bundledLicenses } from './bundled-licenses.ts'

export interface Entries {
  /** What the package exports. These get type declarations. */
  library: string[]
  /** What is run and never imported: the bin, worker threads. */
  programs: string[]
}

const INTERNAL = /^@testlevels\//

/** tsup inlines the types of a package only when `paths` leads to its source, for it cannot read `exports`. */
function internalSources(): Record<string, string[]> {
  const paths: Record<string, string[]> = {}
  for (const manifest of globSync(join(import.meta.dirname, '../../*/package.json'))) {
    const { name, exports } = JSON.parse(readFileSync(manifest, 'utf8'))
    for (const [subpath, file] of Object.entries<string>(exports)) {
      paths[posix.join(name, subpath)] = [join(dirname(manifest), file)]
    }
  }
  return paths
}

/**
 * The tsup config of a published package: JavaScript to `dist/`, and with `--out-dir types` declarations to
 * `types/`. The workspace's private packages are bundled into both, so that the tarball installs alone.
 */
export function bundle(entries: Entries, overrides: Options = {}): (flags: Options) => Options {
  const shared: Options = { format: 'esm', target: 'node20', clean: true, noExternal: [INTERNAL] }

  return (flags) =>
    flags.outDir === 'types'
      ? {
          ...shared,
          entry: entries.library,
          // tsup sets `baseUrl`, which TypeScript 6 deprecates.
          dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0', paths: internalSources() } },
        }
      : {
          ...shared,
          entry: [...entries.library, ...entries.programs],
          removeNodeProtocol: false,
          // For `pnpm coverage`, to lead from what a child process ran back to the source.
          sourcemap: Boolean(process.env.SOURCE_MAPS),
          esbuildPlugins: [bundledLicenses],
          // The ES modules of a bundled package, for its CommonJS would need `require`.
          esbuildOptions: (options) => void (options.mainFields = ['module', 'main']),
          ...overrides,
        }
}
