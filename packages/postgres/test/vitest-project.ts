import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { CLOSED_PORT } from '@testlevels/harness/loopback'
import { type Exit, Program } from '@testlevels/harness/program'
import { startProgram } from '@testlevels/harness/run-program'
import { onTestFinished } from 'vitest'
import type { JsonTestResults } from 'vitest/node'
import { linkedProject, VITEST, writeFiles } from './linked-project.ts'

/** The developer's own variables, which no run may use. */
const NO_SERVER = `postgres://127.0.0.1:${CLOSED_PORT}/none`
const ENV: NodeJS.ProcessEnv = { NO_COLOR: '1', DATABASE_URL: NO_SERVER, APP_DATABASE: NO_SERVER }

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
  if (fixture) copyFixture(fixture, cwd)
  writeFiles(cwd, files)
  const node: VitestProject['node'] = (args, env) => startProgram(args, { cwd, env: { ...ENV, ...env } })
  return {
    write: (more) => writeFiles(cwd, more),
    node,
    vitest: (args, env) => node([VITEST, '--testTimeout=60000', ...args], env),
  }
}

export interface FixtureRun extends Exit {
  /** What vitest's JSON reporter wrote. Undefined if vitest did not get that far. */
  report: JsonTestResults | undefined
}

/**
 * Runs vitest once in a copy of the folder `fixture`, beside copies of the others. It also works in `beforeAll`, so
 * tests can share a run.
 */
export async function runFixture(fixture: string, serverUrl: string): Promise<FixtureRun> {
  const project: string = linkedProject({})
  copyFixture('.', project)
  const cwd: string = join(project, fixture)
  const report: string = join(cwd, 'report.json')
  const flags = ['--reporter=default', '--reporter=json', `--outputFile=${report}`]
  const program = new Program([VITEST, 'run', '--testTimeout=60000', ...flags], {
    cwd,
    env: { ...ENV, TEST_DATABASE_URL: serverUrl },
  })
  // A run that hangs must not outlive its test.
  const limit: NodeJS.Timeout = setTimeout(() => void program.stop(), 110_000)
  try {
    const exit: Exit = await program.exited
    return { ...exit, report: existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')) : undefined }
  } finally {
    clearTimeout(limit)
    rmSync(project, { recursive: true })
  }
}

function copyFixture(fixture: string, folder: string): void {
  cpSync(join(import.meta.dirname, 'fixtures', fixture), folder, { recursive: true })
}
