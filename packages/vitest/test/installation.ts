import { execFile } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

/** A project that has this package and vitest in its node_modules, and the Node.js to run it with. */
export interface Installation {
  folder: string
  node: string
  /** Runs vitest in place of its own command. */
  vitest?: (invocation: Invocation) => Promise<Outcome>
}

export interface Invocation {
  cwd: string
  args: string[]
  /** Added to a bare environment. */
  env: NodeJS.ProcessEnv
}

export interface Outcome {
  code: number
  stdout: string
  stderr: string
}

export interface TestResult {
  title: string
  status: string
  failureMessages: string[]
  location?: { line: number }
  meta: { target?: string }
}

export interface FileResult {
  name: string
  status: string
  message: string
  assertionResults: TestResult[]
}

export interface Run {
  code: number
  output: string
  /** What the JSON reporter says of the file with this name. */
  file: (name: string) => FileResult
}

/** A new folder in the installation, with these files. */
export function newProject({ folder }: Installation, files: Record<string, string> = {}): string {
  const project: string = mkdtempSync(join(folder, 'case-'))
  writeFiles(project, files)
  return project
}

export function copyFixtures(installation: Installation): string {
  const project: string = newProject(installation)
  cpSync(join(import.meta.dirname, 'fixtures'), project, { recursive: true })
  return project
}

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), text)
  }
}

export function vitestBin({ folder }: Installation): string {
  return join(folder, 'node_modules/vitest/vitest.mjs')
}

export function cliOf({ folder }: Installation): string {
  return join(folder, 'node_modules/@testlevels/vitest/dist/cli.js')
}

/** Nothing of the outer run's environment, such as CI, may change what the inner one does. */
export function bareEnv(): NodeJS.ProcessEnv {
  const { PATH, TMPDIR, NODE_COMPILE_CACHE } = process.env
  return { PATH, TMPDIR, NODE_COMPILE_CACHE, NO_COLOR: '1' }
}

function runScript({ node }: Installation, script: string, { cwd, args, env }: Invocation): Promise<Outcome> {
  return new Promise((resolve) => {
    execFile(
      node,
      [script, ...args],
      { cwd, env: { ...bareEnv(), ...env }, timeout: 110_000 },
      (error, stdout, stderr) => resolve({ code: error ? Number(error.code) : 0, stdout, stderr }),
    )
  })
}

/** Runs `test-levels` in `cwd`. */
export function runCommand(
  installation: Installation,
  cwd: string,
  args: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<Outcome> {
  return runScript(installation, cliOf(installation), { cwd, args, env })
}

/** Runs `vitest run` in `cwd`. */
export async function runVitest(
  installation: Installation,
  cwd: string,
  args: string[] = [],
  env: NodeJS.ProcessEnv = {},
): Promise<Run> {
  const report: string = join(cwd, 'report.json')
  const file = (name: string): FileResult => {
    const files: FileResult[] = existsSync(report) ? JSON.parse(readFileSync(report, 'utf8')).testResults : []
    const found: FileResult | undefined = files.find((each) => basename(each.name) === name)
    if (!found) throw new Error(`${name} did not run in ${cwd}`)
    return found
  }
  const invocation: Invocation = { cwd, args: ['run', `--outputFile.json=${report}`, ...args], env }
  const { code, stdout, stderr } = await (installation.vitest?.(invocation) ??
    runScript(installation, vitestBin(installation), invocation))
  return { code, output: stderr + stdout, file }
}
