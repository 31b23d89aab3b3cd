import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FakeClock } from '@testlevels/runtime/testing'
import { vitestFolders } from '../src/checkout/vitest-folders.ts'
import { type ScratchCopy, withScratchCopy } from '../src/runner/scratch-copy.ts'
import type { Edits } from '../src/runner/suite.ts'
import { type Files, folderWith } from './folders.ts'
import { isolateCleanUp, setVariables } from './own-processes.ts'
import { userRepository } from './user-repository.ts'

export interface CopyFixture {
  folder: string
  clock: FakeClock
  stop: AbortController
  progress: string[]
  /** The lines that the repository's code has appended to the file named by $LOG. */
  logged: () => string[]
  /** Makes the scratch copy, starts the real vitest in it, and calls `work`. */
  open: <Result>(work: (copy: ScratchCopy) => Result | Promise<Result>) => Promise<Result>
}

/** A statement that appends the value of an expression to $LOG. */
export const log = (expression: string): string =>
  `process.getBuiltinModule('fs').appendFileSync(process.env.LOG, ${expression} + '\\n');`

/** `undefined` removes a file. */
export const editsOf = (files: Record<string, string | undefined>): Edits =>
  new Map(
    Object.entries(files).map(([file, text]) => [file, text === undefined ? undefined : Buffer.from(text)]),
  )

/** A repository with vitest. Its processes are real, and its time limits run on a fake clock. */
export async function copyFixture(files: Files, build?: string): Promise<CopyFixture> {
  await isolateCleanUp()
  const { folder } = await userRepository(files)
  const LOG: string = join(await folderWith({ log: '' }), 'log')
  setVariables({ LOG })
  const clock = new FakeClock()
  const stop = new AbortController()
  const progress: string[] = []

  return {
    folder,
    clock,
    stop,
    progress,
    logged: () => readFileSync(LOG, 'utf8').split('\n').slice(0, -1),
    open: (work) =>
      withScratchCopy(
        folder,
        { build, clock, signal: stop.signal, progress: (line) => progress.push(line) },
        async (copy) => {
          await copy.findTests(vitestFolders(folder))
          return work(copy)
        },
      ),
  }
}
