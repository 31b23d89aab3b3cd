import { cpSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { Exit } from '@testlevels/harness/program'
import { runProgram } from '@testlevels/harness/run-program'
import { type ProjectOptions, type UserProject, userProject } from '../../src/user-project.ts'

/** The tarball, installed with no install script in a folder of mode 0700, beside a copy of `fixture`. */
export async function installedWith(
  fixture: string,
  options: Omit<ProjectOptions, 'tool'>,
): Promise<UserProject> {
  const project: UserProject = await userProject({ tool: 'postgres', ...options })
  cpSync(fixture, project.folder, { recursive: true })
  return project
}

/** Nothing of this run's environment gets through, so the server is the embedded one. */
export function vitestRun(
  { folder }: UserProject,
  args: string[],
  node: string = process.execPath,
): Promise<Exit> {
  return runProgram([join(folder, 'node_modules/vitest/vitest.mjs'), 'run', ...args], {
    command: node,
    cwd: folder,
    env: { NO_COLOR: '1', PATH: `${dirname(node)}:/usr/bin:/bin` },
  })
}
