import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import {
  abortable,
  type Clock,
  systemClock,
  TimeoutError,
  UsageError,
  withTimeout,
} from '@testlevels/runtime'
import { type Handlers, NEEDS_NEWER_MSW } from '../handlers/handlers.ts'
import { parseOrigin } from '../handlers/origin.ts'
import { defineWindow } from './browser-globals.ts'
import { readEnvFiles } from './env-files.ts'
import { handlersIn, withAwaitedExports } from './handler-exports.ts'
import { importWithJiti } from './import-with-jiti.ts'
import { projectFolders } from './project-folders.ts'
import { findVite, type ProjectVite, startVite, type ViteProject } from './project-vite.ts'
import { resolveFrom, resolvePackage } from './resolve-from.ts'
import { webpackAliases } from './webpack-aliases.ts'

const LOAD_LIMIT_MS = 60_000

/** Vite, Astro and Rsbuild show a module only the variables of .env files that start like this. */
const PUBLIC_VARIABLE = /^(VITE|PUBLIC)_/

const NEEDS_WINDOW = /\b(window|self|location) is not defined/
const NEEDS_TEST_RUN =
  /^(Vitest (failed to|cannot be imported)|(document|navigator|vi|jest|(before|after)(All|Each)) is not defined)[^.\n]*/

type Loader = () => Promise<unknown>

export interface LoadSettings {
  /** Which .env files to read, as in Vite. */
  mode?: string
  /** The module's `location`, if it asks for one. */
  origin?: string
  clock?: Clock
}

/** The module is there, and no loader of this process could run it. */
export class LoadError extends UsageError {}

/** Takes `mocks.ts#name` apart. `path` is absolute, and has the extension that `file` may lack. */
export function locate(module: string): { file: string; path: string; name?: string | undefined } {
  const [, file = module, name] = (!existsSync(module) && /^(.+)#([\w$]+)$/.exec(module)) || []
  return { file, name, path: resolveFrom(resolve(file), resolve(file)) ?? resolve(file) }
}

/** Loads a module and returns the handlers that it exports. `mocks.ts#name` chooses an export. */
export async function loadHandlers(
  module: string,
  { mode = 'test', origin, clock = systemClock }: LoadSettings = {},
): Promise<Handlers> {
  const { file, name } = locate(module)
  const loading: Promise<unknown> = importFile(resolve(file), mode).catch((error: unknown) => {
    if (!NEEDS_WINDOW.test(String(error))) throw error
    defineWindow(parseOrigin(origin))
    return importFile(resolve(file), mode)
  })
  const exported: unknown = await withTimeout({ clock, timeoutMs: LOAD_LIMIT_MS }, (signal) =>
    abortable(loading.then(withAwaitedExports), signal),
  ).catch((cause: unknown) => {
    const isHopeless: boolean = cause instanceof UsageError || cause instanceof TimeoutError
    throw new (isHopeless ? UsageError : LoadError)(`Cannot load ${file}: ${reasonOf(cause)}`, { cause })
  })
  return handlersIn(file, exported, name)
}

/** Each loader takes modules that the other cannot: Vite knows the project's plugins, and jiti knows CommonJS. */
async function importFile(given: string, mode: string): Promise<unknown> {
  const path: string | undefined = resolveFrom(given, given)
  if (!path) throw new UsageError('there is no such file')
  refuseOldMsw(path)

  let vite: ProjectVite | undefined
  const withJiti: Loader = () => importWithJiti(path, loadEnv(path, mode), vite?.aliases)
  const withWebpackAliases: Loader = async () =>
    importWithJiti(path, loadEnv(path, mode), await webpackAliases(path))
  const projects: ViteProject[] = findVite(path)
  const withVite: Loader[] = projects.map((project) => async () => {
    vite = await startVite(project, mode, () => loadEnv(path, mode))
    // vitest also puts these variables in `process.env`. jiti finds them there if Vite fails.
    for (const [name, value] of Object.entries(vite.env)) {
      if (PUBLIC_VARIABLE.test(name)) process.env[name] = String(value)
    }
    return vite.load(path)
  })

  const isForVite: boolean =
    projects.some(({ configFile, root }) => configFile && projectFolders(path).includes(root)) ||
    Object.keys(readEnvFiles(path, mode, process.env)).some((name) => name.startsWith('VITE_'))
  const loaders: Loader[] = isForVite
    ? [...withVite.slice(0, 1), withJiti, ...withVite.slice(1)]
    : [withJiti, ...withVite]
  return firstThatLoads([...loaders, withWebpackAliases])
}

/** If every loader fails, this throws the first error, or the error of a missing `window` if there is one. */
async function firstThatLoads(loaders: Loader[]): Promise<unknown> {
  const errors: unknown[] = []
  for (const load of loaders) {
    try {
      return await load()
    } catch (error) {
      errors.push(error)
    }
  }
  throw errors.find((error) => NEEDS_WINDOW.test(String(error))) ?? errors[0]
}

/** Adds the .env files to `process.env`, as Next.js and dotenv do. Returns what Vite has in `import.meta.env`. */
function loadEnv(path: string, mode: string): object {
  const variables: [string, string][] = Object.entries(readEnvFiles(path, mode, process.env))
  const isProduction = process.env.NODE_ENV === 'production'
  const builtIn = { MODE: mode, BASE_URL: '/', DEV: !isProduction, PROD: isProduction, SSR: false }
  const env = {
    ...process.env,
    ...builtIn,
    ...Object.fromEntries(variables.filter(([name]) => PUBLIC_VARIABLE.test(name))),
  }
  // These two would change how Node.js and Vite themselves behave.
  for (const [name, value] of variables) if (!/^NODE_(ENV|OPTIONS)$/.test(name)) process.env[name] = value
  return env
}

function refuseOldMsw(path: string): void {
  const manifest: string | undefined = resolvePackage(path, 'msw/package.json')
  const version: string = manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : ''
  if (/^[01]\./.test(version)) throw new UsageError(`this project has msw ${version}. ${NEEDS_NEWER_MSW}`)
  const importsRest: boolean = /^import \{[^}]*\brest\b[^}]*\} from ['"]msw['"]/m.test(
    readFileSync(path, 'utf8'),
  )
  if (importsRest) throw new UsageError(`it imports "rest", which is of msw 1. ${NEEDS_NEWER_MSW}`)
}

function reasonOf(cause: unknown): string {
  const [reason = ''] = (cause instanceof Error ? cause.message : String(cause)).split('\nRequire stack:')
  const [symptom] = NEEDS_TEST_RUN.exec(reason) ?? []
  return symptom ? `${symptom}. It loads only within a test run, so call verifyDouble from a test` : reason
}
