import { resolve } from 'node:path'
import { type Exit, Program } from './program.ts'
import { copyCheckout, git } from './working-copy.ts'

export const ROOT: string = resolve(import.meta.dirname, '../../..')

/** Runs a command as a user would, with their registry settings. Returns its stdout, or throws its output. */
export async function run(
  cwd: string,
  [command = '', ...args]: string[],
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  // What pnpm and vitest tell their own scripts would mislead the ones started here.
  const inherited: NodeJS.ProcessEnv = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|NODE_PATH|INIT_CWD|VITEST|TURBO_HASH|npm_(package|lifecycle))/.test(name),
    ),
  )
  const { code, stdout, stderr }: Exit = await new Program(args, {
    command,
    cwd,
    env: { ...inherited, ...env },
  }).exited
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} ended with ${code}\n${stdout}\n${stderr}`)
  return stdout
}

/** Makes `folder` an installed copy of this repository, uncommitted work included. */
export async function installedCopy(folder: string): Promise<string> {
  copyCheckout(ROOT, folder)
  return install(folder)
}

/** Makes `folder` an installed copy of this repository as it was at `commit`. A shallow clone lacks that. */
export async function installedRelease(folder: string, commit: string): Promise<string> {
  git(ROOT, ['clone', '--shared', '--no-checkout', '.', folder])
  git(folder, ['checkout', '--detach', commit])
  return install(folder)
}

async function install(folder: string): Promise<string> {
  await run(folder, ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'])
  return folder
}
