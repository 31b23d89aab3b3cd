import { spawnSync } from 'node:child_process'
import { globSync, readFileSync, statSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'

const ROOT: string = resolve(import.meta.dirname, '../../..')

const modified = (file: string): number => statSync(join(ROOT, file), { throwIfNoEntry: false })?.mtimeMs ?? 0

/** The folder names of the workspace packages that the one in `folder` depends on. */
function workspaceDependencies(folder: string): string[] {
  const { devDependencies } = JSON.parse(readFileSync(resolve(ROOT, folder, 'package.json'), 'utf8'))
  return Object.keys(devDependencies)
    .filter((name) => name.startsWith('@testlevels/'))
    .map((name) => basename(name))
}

/** Runs tsup in `packages/<name>`, if any source is newer than its build. Under turbo the build is done already. */
export function buildIfStale(name: string): void {
  if (process.env.TURBO_HASH) return
  const folder = `packages/${name}`
  const sources: string[] = globSync(
    [`${folder}/{src,page}/**`, `${folder}/{package.json,tsup.config.ts}`, 'internal/*/src/**'],
    { cwd: ROOT, exclude: ['**/*.test.ts'] },
  )
  if (sources.every((source) => modified(source) < modified(`${folder}/dist/index.js`))) return

  const { status, stdout, stderr } = spawnSync(process.execPath, ['node_modules/tsup/dist/cli-default.js'], {
    cwd: join(ROOT, folder),
    encoding: 'utf8',
  })
  if (status !== 0) throw new Error(`The build of ${folder} failed:\n${stdout}${stderr}`)
}

/** Builds the package in `folder` and the programs and tools that it depends on. For the root, builds all of them. */
export function buildFor(folder: string): void {
  const needed: string[] = [basename(folder), ...workspaceDependencies(folder)]
  for (const name of globSync('*', { cwd: join(ROOT, 'packages') })) {
    if (folder === ROOT || needed.includes(name)) buildIfStale(name)
  }
}
