import { mkdirSync, readdirSync, realpathSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import manifest from '../package.json' with { type: 'json' }
import { type Files, folderWith, repositoryWith, writeFiles } from './folders.ts'

export interface UserRepository {
  folder: string
  write: (files: Files) => void
  start: (args: string[], env?: NodeJS.ProcessEnv) => Program
  /** What the program has left in its temporary folder. */
  leftovers: () => string[]
}

const PACKAGE: string = join(import.meta.dirname, '..')

export const testOf = (body: string): string =>
  `import { expect, test } from 'vitest'\nimport * as fs from 'node:fs'\nimport { price } from './price.js'\ntest('costs', async () => { ${body} })\n`

export function installVitest(folder: string): void {
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(realpathSync(join(PACKAGE, 'node_modules/vitest')), join(folder, 'node_modules/vitest'))
}

/** A vitest config with these settings. Its tests need not import `test` and `expect`. */
export const configWith = (test = {}): string =>
  `export default ${JSON.stringify({ test: { globals: true, pool: 'threads', ...test } })}`

export const PROJECT: Files = {
  '.gitignore': 'node_modules\n',
  'package.json': '{ "type": "module" }',
  'price.js': 'export const price = 1\n',
}

/** A repository with vitest, whose main branch holds `price.js` and the files. */
export async function userRepository(files: Files = {}): Promise<UserRepository> {
  const TMPDIR: string = await folderWith()
  const folder: string = await repositoryWith({ ...PROJECT, ...files })
  installVitest(folder)

  return {
    folder,
    write: (more) => writeFiles(folder, more),
    start: (args, env) =>
      startProgram([join(PACKAGE, manifest.bin['test-matrix']), ...args], {
        cwd: folder,
        env: { TMPDIR, ...env },
      }),
    leftovers: () => readdirSync(TMPDIR),
  }
}
