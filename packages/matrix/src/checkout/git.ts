import { spawnSync, type SpawnSyncReturns } from 'node:child_process'
import { UsageError } from '@testlevels/runtime'

/** In a git hook these point at the user's repository and index, whatever folder a command runs in. */
export const GIT_LOCATION = /^GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/

export class GitError extends UsageError {}

/** Runs git in `folder` and returns its output. A failure throws, with git's own words as the message. */
export function git(folder: string, args: string[], input?: string): Buffer {
  const inherited: [string, unknown][] = Object.entries(process.env).filter(
    ([name]) => !GIT_LOCATION.test(name),
  )
  const { error, status, stdout, stderr }: SpawnSyncReturns<Buffer> = spawnSync('git', args, {
    cwd: folder,
    env: { ...Object.fromEntries(inherited), GIT_OPTIONAL_LOCKS: '0' },
    input,
    maxBuffer: 2 ** 28,
  })
  if (error && 'code' in error && error.code === 'ENOENT')
    throw new UsageError('git was not found. Install it, and put it on the PATH.', { cause: error })
  if (status !== 0) throw new GitError(String(stderr).trim() || (error?.message ?? `git ${args[0]} failed`))
  return stdout
}

/** Runs git and returns its output as text, or `undefined` if git fails. */
export function tryGit(folder: string, args: string[], input?: string): string | undefined {
  try {
    return git(folder, args, input).toString().replace(/\n$/, '')
  } catch (error) {
    if (error instanceof GitError) return undefined
    throw error
  }
}

/** Runs a git command that has `-z`, and returns the entries that it prints. */
export const gitList = (folder: string, args: string[], input?: string): string[] =>
  git(folder, args, input).toString().split('\0').filter(Boolean)

/** The path in a line of `--numstat`. */
export const pathOfStat = (line: string): string => line.replace(/^\S+\t\S+\t/, '')
