import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { setupWorker } from './browser-globals.ts'
import { isTsconfigComplete } from './path-aliases.ts'
import { configFiles, projectFolders } from './project-folders.ts'
import { resolvePackage } from './resolve-from.ts'

/** The part of Vite that is used here. The version is the project's, so its types are not ours to import. */
interface Vite {
  createServer(config: object): Promise<ViteServer>
}

interface ViteServer {
  config: {
    env: Record<string, unknown>
    resolve: { alias: { find: string | RegExp; replacement: string }[] }
  }
  ssrLoadModule(path: string): Promise<unknown>
}

export interface ViteProject {
  /** The path of Vite's entry. */
  entry: string
  root: string
  configFile: string | undefined
}

export interface ProjectVite {
  /** Imports a module as the project's tests would: with its aliases, plugins and `define`. */
  load: (path: string) => Promise<unknown>
  /** What Vite has read from its .env files. */
  env: Record<string, unknown>
  aliases: Record<string, string>
}

const MSW_BROWSER = 'virtual:verify-double/msw-browser'

interface UserConfig {
  root?: string
  envDir?: unknown
  test?: { environment?: string; alias?: unknown; env?: Record<string, string> }
}

function plugin(folder: string, loadEnv: () => void): object {
  return {
    name: 'verify-double',
    config: {
      // Other plugins read the root.
      order: 'pre',
      handler({ root, envDir, test }: UserConfig): object {
        // Vite reads the environment next. With a `root` or an `envDir`, its own files are the only right ones.
        if (root === undefined && envDir === undefined) loadEnv()
        Object.assign(process.env, test?.env)
        const constants: string[][] = Object.entries(test?.env ?? {}).map(([name, value]) => [
          `import.meta.env.${name}`,
          JSON.stringify(value),
        ])
        if (test?.environment?.endsWith('dom')) constants.push(['import.meta.env.SSR', 'false'])
        return {
          root: resolve(folder, root ?? '.'),
          define: Object.fromEntries(constants),
          resolve: { alias: test?.alias },
        }
      },
    },
    resolveId: (id: string) => (id === MSW_BROWSER ? id : undefined),
    load: (id: string) =>
      id === MSW_BROWSER ? 'export const setupWorker = globalThis.__setupWorker' : undefined,
  }
}

/** The Vite of the project that holds `module`, its own or its vitest's, once for each config that may apply. */
export function findVite(module: string): ViteProject[] {
  const vitest: string | undefined = resolvePackage(module, 'vitest/package.json')
  const entry: string | undefined =
    resolvePackage(module, 'vite') ?? (vitest && resolvePackage(vitest, 'vite'))
  if (!entry) return []
  // As in vitest, its own config comes before Vite's.
  const configs: string[] = configFiles(module, ['vitest', 'vite'])
  if (configs.length > 0)
    return configs.map((configFile) => ({ entry, root: dirname(configFile), configFile }))
  return [{ entry, root: projectFolders(module).at(-1) ?? dirname(module), configFile: undefined }]
}

/** Starts Vite with the project's config. It opens no port. `loadEnv` adds .env files to `process.env`. */
export async function startVite(
  { entry, root, configFile }: ViteProject,
  mode: string,
  loadEnv: () => void,
): Promise<ProjectVite> {
  const vite: Vite = await import(pathToFileURL(entry).href)
  Object.assign(globalThis, { __setupWorker: setupWorker })
  // It stays open until the process ends, because a handler may import more when it runs.
  const server: ViteServer = await vite.createServer({
    mode,
    configFile: configFile ?? false,
    plugins: [plugin(root, loadEnv)],
    resolve: { alias: [{ find: 'msw/browser', replacement: MSW_BROWSER }] },
    appType: 'custom',
    logLevel: 'silent',
    cacheDir: join(root, 'node_modules/.cache/verify-double'),
    server: { middlewareMode: true, hmr: false, ws: false, watch: null },
    // Handlers need no styles, and Vite 5 ends the process if it cannot load a PostCSS config.
    css: { postcss: {} },
    // Before Vite 8, no TypeScript compiles beside a tsconfig.json that extends a missing file.
    ...(!isTsconfigComplete(root) && { esbuild: { tsconfigRaw: '{}' } }),
    optimizeDeps: { noDiscovery: true },
  })
  const aliases: [string, string][] = server.config.resolve.alias.flatMap(({ find, replacement }) =>
    typeof find === 'string' && replacement !== MSW_BROWSER ? [[find, replacement]] : [],
  )
  return {
    load: (path) => server.ssrLoadModule(path),
    env: server.config.env,
    aliases: Object.fromEntries(aliases),
  }
}
