import { mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { commitAll, git } from '@testlevels/harness/working-copy'

export interface UserRepository {
  folder: string
  write: (files: Record<string, string>) => void
  start: (args: string[], env?: NodeJS.ProcessEnv) => Program
  /** What the program has left in its temporary folder. */
  leftovers: () => string[]
}

const PACKAGE: string = join(import.meta.dirname, '..')

export const testOf = (body: string): string =>
  `import { expect, test } from 'vitest'\nimport * as fs from 'node:fs'\nimport { price } from './price.js'\ntest('costs', async () => { ${body} })\n`

/** A repository with vitest, whose main branch holds `price.js` and the files. */
export async function userRepository(files: Record<string, string> = {}): Promise<UserRepository> {
  const [folder, TMPDIR] = [await scratchFolder(), await scratchFolder()]
  function write(contents: Record<string, string>): void {
    for (const [path, text] of Object.entries(contents)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), text)
    }
  }
  write({
    '.gitignore': 'node_modules\n',
    'package.json': '{ "type": "module" }',
    'price.js': 'export const price = 1\n',
    ...files,
  })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(realpathSync(join(PACKAGE, 'node_modules/vitest')), join(folder, 'node_modules/vitest'))
  git(folder, ['init', '--initial-branch=main'])
  commitAll(folder)

  return {
    folder,
    write,
    start: (args, env) =>
      startProgram([join(PACKAGE, 'dist/cli.js'), ...args], { cwd: folder, env: { TMPDIR, ...env } }),
    leftovers: () => readdirSync(TMPDIR),
  }
}
