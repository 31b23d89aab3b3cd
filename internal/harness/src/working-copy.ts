import { execFileSync } from 'node:child_process'
import { cpSync, lstatSync } from 'node:fs'
import { join } from 'node:path'

const AUTHOR = ['-c', 'user.name=scratch', '-c', 'user.email=scratch@localhost']

/** Runs git in `folder` and returns its output. A failure throws, with git's own words as the message. */
export function git(folder: string, args: string[], input?: string): string {
  // Inside a git hook, GIT_DIR and its kin would point every command at the developer's own repository.
  const env: NodeJS.ProcessEnv = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('GIT_')),
  )
  try {
    return execFileSync('git', args, {
      cwd: folder,
      env,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 28,
    })
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string }
    throw new Error(stderr?.trim() || message, { cause: error })
  }
}

/** Commits everything in a scratch repository, whatever the developer's git settings. Returns the commit. */
export function commitAll(folder: string): string {
  git(folder, ['add', '--all'])
  git(folder, [...AUTHOR, 'commit', '--allow-empty', '--no-verify', '--no-gpg-sign', '--message=Scratch'])
  return git(folder, ['rev-parse', 'HEAD']).trim()
}

/** The files of a checkout as they are now, committed or not, less what git ignores. */
export function workingFiles(checkout: string): string[] {
  return git(checkout, ['ls-files', '-z', '--cached', '--others', '--exclude-standard'])
    .split('\0')
    .filter((file) => file && lstatSync(join(checkout, file), { throwIfNoEntry: false }))
}

/** Makes `target` a new repository whose one commit holds the working files of `checkout`. */
export function copyCheckout(
  checkout: string,
  target: string,
  files: string[] = workingFiles(checkout),
): void {
  for (const file of files) {
    cpSync(join(checkout, file), join(target, file), { recursive: true, verbatimSymlinks: true })
  }
  git(target, ['init', '--initial-branch=main'])
  commitAll(target)
}
