import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { ROOT, run } from '@testlevels/harness/scratch-checkout'

export interface ProjectOptions {
  /** A folder under packages/. Its build is packed as it stands. */
  tool: string
  /** The folders of more packages to pack and install. */
  siblings?: string[]
  /** What else to install: `['vitest@3.2']`. */
  dependencies: string[]
  /** pnpm, the default, is much the quicker. */
  installer?: 'npm' | 'pnpm'
}

export interface UserProject {
  folder: string
  remove: () => void
}

/** A project outside the checkout with a tool's tarball installed, and no install script run. */
export async function userProject({
  tool,
  siblings = [],
  dependencies,
  installer = 'pnpm',
}: ProjectOptions): Promise<UserProject> {
  const folder: string = realpathSync(mkdtempSync(join(tmpdir(), 'testlevels-')))
  writeFiles(folder, { 'package.json': JSON.stringify({ private: true, type: 'module' }) })
  const tarballs: string[] = await Promise.all([tool, ...siblings].map((name) => pack(name, folder)))
  await run(folder, [
    installer,
    'add',
    '--save-dev',
    '--ignore-scripts',
    '--prefer-offline',
    ...tarballs,
    ...dependencies,
  ])
  return { folder, remove: () => rmSync(folder, { recursive: true, force: true }) }
}

/** Packs the build of `packages/<name>` as it stands, into `folder`. Returns the tarball's path. */
export async function pack(name: string, folder: string): Promise<string> {
  const tarball: string = join(folder, `${name}.tgz`)
  await run(join(ROOT, 'packages', name), ['pnpm', 'pack', '--config.ignore-scripts=true', '--out', tarball])
  return tarball
}

/** Writes each text to its path below `folder`. */
export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}
