import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FakeClock } from '@testlevels/runtime/testing'
import { onTestFinished } from 'vitest'
import { ScratchCopy } from '../src/runner/scratch-copy.ts'
import { ScratchFolder } from '../src/runner/scratch-folder.ts'
import type { StartVitest } from '../src/runner/start-vitest.ts'
import type { Edits } from '../src/runner/suite.ts'
import { type Files, folderWith, writeFiles } from './folders.ts'
import { isolateCleanUp, setVariables } from './own-processes.ts'
import { stubVitest } from './stub-vitest.ts'
import { PROJECT } from './user-repository.ts'

interface CopyOptions {
  build?: string
  folders?: string[]
  startVitest?: StartVitest
}

export interface CopyFixture {
  folder: string
  clock: FakeClock
  stop: AbortController
  progress: string[]
  /** What has happened to the stub for vitest. */
  events: string[]
  /** The lines that the repository's code has appended to the file named by $LOG. */
  logged: () => string[]
  /** Starts vitest in each of the folders, calls `work`, and closes them. */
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

/** A scratch copy of a project, whose time limits run on a fake clock. By default, the stub answers for its vitest. */
export async function copyFixture(files: Files, options: CopyOptions = {}): Promise<CopyFixture> {
  await isolateCleanUp()
  const LOG: string = join(await folderWith({ log: '' }), 'log')
  setVariables({ LOG })
  const scratch = new ScratchFolder('/home/shop')
  onTestFinished(() => scratch.remove())
  writeFiles(scratch.copy, { ...PROJECT, ...files })

  const clock = new FakeClock()
  const stop = new AbortController()
  const progress: string[] = []
  const events: string[] = []
  const { build, folders = ['.'], startVitest = stubVitest(events) } = options
  const copy = new ScratchCopy(scratch, {
    build,
    startVitest,
    clock,
    signal: stop.signal,
    progress: (line) => progress.push(line),
  })

  return {
    folder: scratch.copy,
    clock,
    stop,
    progress,
    events,
    logged: () => readFileSync(LOG, 'utf8').split('\n').slice(0, -1),
    open: (work) =>
      copy
        .findTests(folders)
        .then(() => work(copy))
        .finally(() => copy.close()),
  }
}
