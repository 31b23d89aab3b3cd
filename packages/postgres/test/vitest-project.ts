import { cpSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import { onTestFinished } from 'vitest'
import { linkedProject, VITEST, writeFiles } from './linked-project.ts'

export interface VitestProject {
  write: (files: Record<string, string>) => void
  /** Starts `node ...args` there. */
  node: (args: string[], env?: NodeJS.ProcessEnv) => Program
  vitest: (args: string[], env?: NodeJS.ProcessEnv) => Program
}

/** A user's project until the test ends: a copy of the folder `fixture`, if one is named, and then `files`. */
export function vitestProject({
  fixture,
  files = {},
}: {
  fixture?: string
  files?: Record<string, string>
}): VitestProject {
  const cwd: string = linkedProject({})
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  if (fixture) cpSync(join(import.meta.dirname, 'fixtures', fixture), cwd, { recursive: true })
  writeFiles(cwd, files)
  const node: VitestProject['node'] = (args, env) =>
    startProgram(args, { cwd, env: { NO_COLOR: '1', ...env } })
  return {
    write: (more) => writeFiles(cwd, more),
    node,
    vitest: (args, env) => node([VITEST, '--testTimeout=60000', ...args], env),
  }
}

/** A config file whose plugin has these options. */
export function configWith(options: object, test = {}): Record<string, string> {
  return {
    'vitest.config.ts': `import { postgres } from '@testlevels/postgres/plugin'
      export default { plugins: [postgres(${JSON.stringify(options)})], test: ${JSON.stringify(test)} }`,
  }
}
