import { onTestFinished } from 'vitest'
import { main } from '../src/cli/main.ts'
import type { Files } from './folders.ts'
import { isolateCleanUp } from './own-processes.ts'
import { stubVitest } from './stub-vitest.ts'
import { userRepository } from './user-repository.ts'

/** Runs `test-matrix` in this process, with the stub for vitest. */
export async function run(
  argv: string[],
  signal: AbortSignal = new AbortController().signal,
): Promise<{ code: number; stdout: string; stderr: string[] }> {
  const stdout: string[] = []
  const stderr: string[] = []
  const code: number = await main(
    argv,
    {
      signal,
      print: (text) => stdout.push(text),
      warn: (text) => stderr.push(text),
    },
    stubVitest(),
  )
  return { code, stdout: stdout.join('\n'), stderr }
}

export function enterFolder(folder: string): void {
  const cwd: string = process.cwd()
  process.chdir(folder)
  onTestFinished(() => process.chdir(cwd))
}

/** Makes a repository the working directory. `committed` is on its main branch, and `edits` is not. */
export async function enterRepository(
  committed: Files,
  edits: Files = {},
): Promise<{ folder: string; write: (files: Files) => void; tmp: string }> {
  const { folder, write } = await userRepository(committed)
  write(edits)
  const { tmp } = await isolateCleanUp()
  enterFolder(folder)
  return { folder, write, tmp }
}

export function verdictsIn(json: string): string[] {
  const changes: { file: string; verdict: string }[] = JSON.parse(json).changes
  return changes.map(({ file, verdict }) => `${file} ${verdict}`)
}
