import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter, dirname, join } from 'node:path'
import { migrationFailed } from './migration-error.ts'

const KEPT_CHARACTERS = 4000

export interface CommandOptions {
  url: string
  root: string
  signal: AbortSignal
}

/** Runs a migration command in the shell, with the project's programs on the PATH as under `npm run`. */
export async function runCommand(command: string, { url, root, signal }: CommandOptions): Promise<void> {
  const child: ChildProcess = spawn(command, {
    shell: true,
    cwd: root,
    env: { ...process.env, DATABASE_URL: url, PATH: [...binFolders(root), process.env.PATH].join(delimiter) },
    stdio: ['ignore', 'pipe', 'pipe'],
    signal,
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text) => (output = `${output}${text}`.slice(-KEPT_CHARACTERS)))
  }
  const [code, killedBy] = await once(child, 'close')
  if (code === 0) return
  const printed: string = output.replaceAll(url, '$DATABASE_URL').trim()
  throw migrationFailed(`The command "${command}"`, `it ended with ${killedBy ?? code}\n${printed}`)
}

function binFolders(folder: string): string[] {
  const above: string[] = folder === dirname(folder) ? [] : binFolders(dirname(folder))
  return [join(folder, 'node_modules/.bin'), ...above]
}
