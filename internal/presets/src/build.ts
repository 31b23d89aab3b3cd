import { spawnSync } from 'node:child_process'
import { globSync, statSync, utimesSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'

const ROOT: string = resolve(import.meta.dirname, '../../..')

/** Builds the package in `folder` and what it depends on, or from the root all. Under turbo that is done already. */
export function build(folder: string): void {
  if (process.env.TURBO_HASH) return
  const turbo: string = createRequire(join(ROOT, 'package.json')).resolve('turbo/bin/turbo')
  const env: NodeJS.ProcessEnv = { ...process.env, TURBO_TELEMETRY_DISABLED: '1' }
  // npx, for turbo needs pnpm on PATH, and whoever starts vitest from an editor may have none.
  const { status, stdout, stderr } = spawnSync(
    'npx',
    ['--yes', '--prefer-offline', `--package=${packageManager()}`, '--', process.execPath, turbo, 'build'],
    { cwd: folder, env, encoding: 'utf8' },
  )
  if (status !== 0)
    throw new Error(`The tests need a build, which failed. Run: pnpm turbo build\n${stdout}${stderr}`)
}

/** For a tool that a vitest config imports. It compares dates first, which is quicker than asking turbo. */
export function buildIfStale(tool: string): void {
  const folder: string = join(ROOT, 'packages', tool)
  const modified = (file: string): number =>
    statSync(join(folder, file), { throwIfNoEntry: false })?.mtimeMs ?? 0
  const patterns: string[] = ['src', ...bundledSources(folder)].map((source) => `${source}/**/*.ts`)
  const sources: string[] = globSync(patterns, { cwd: folder }).filter((file) => !file.endsWith('.test.ts'))
  if (process.env.TURBO_HASH || sources.every((source) => modified(source) <= modified('dist/index.js')))
    return
  const start = new Date()
  build(folder)
  // When only a date has changed, as in a rebase, turbo leaves the build as it is. It would look stale for ever.
  utimesSync(join(folder, 'dist/index.js'), start, start)
}

/** The source folders of the private packages that the package in `folder` may bundle. */
function bundledSources(folder: string): string[] {
  const { devDependencies } = createRequire(import.meta.url)(join(folder, 'package.json'))
  return Object.keys(devDependencies)
    .filter((name) => name.startsWith('@testlevels/'))
    .map((name) => `../../internal/${basename(name)}/src`)
}

function packageManager(): string {
  return createRequire(import.meta.url)(join(ROOT, 'package.json')).packageManager
}
