import { once } from 'node:events'
import { join, relative } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { UsageError, withTimeout } from '@testlevels/runtime'
import {
  type Edits,
  failures,
  type FileRun,
  loadFailures,
  NO_EDITS,
  type RunOptions,
  type Suite,
  type TestFile,
} from './suite.ts'
import { isCode } from '../diff/syntax.ts'
import { copyCheckout } from '../checkout/copy-checkout.ts'
import { isReallyInside } from '../checkout/real-paths.ts'
import { SETUP_LIMIT_MS } from './run-tracker.ts'
import type { Ready } from './messages.ts'
import type { VitestOptions } from './vitest-process.ts'
import { ScratchFolder, type StartedProgram } from './scratch-folder.ts'
import { VitestSession } from './vitest-session.ts'
import { WorkingFiles } from '../checkout/working-files.ts'

export interface ScratchCopyOptions extends VitestOptions {
  build?: string | undefined
  progress: (line: string) => void
}

const ABSOLUTE_PATH = /(?<=['"` ]|file:\/\/)\/[^'"`\s]+/g

/** Calls `work` with a scratch copy of the checkout, and removes the copy afterwards. */
export async function withScratchCopy<Result>(
  checkout: string,
  options: ScratchCopyOptions,
  work: (copy: ScratchCopy) => Promise<Result>,
): Promise<Result> {
  const scratch = new ScratchFolder(checkout)
  const copy = new ScratchCopy(scratch, options)
  try {
    for (const path of copyCheckout(checkout, scratch.copy))
      options.progress(`Left out of the scratch copy, as ignored and too large: ${path}`)
    return await work(copy)
  } finally {
    await copy.close().finally(() => scratch.remove())
  }
}

/** A copy of the checkout, in which files can be edited and the tests run. */
export class ScratchCopy implements Suite {
  files: TestFile[] = []
  /** The paths of the tests and their set-up files. */
  readonly testPaths = new Set<string>()
  readonly setUpFiles: string[] = []
  readonly unstarted = new Map<string, string>()
  readonly probeLog: string
  readonly root: string
  readonly working: WorkingFiles
  readonly #scratch: ScratchFolder
  readonly #options: ScratchCopyOptions
  readonly #sessions = new Map<string, VitestSession>()
  /** The absolute paths in the text of the tests. A test may read or start such a file where vitest does not see it. */
  #namedByTests = new Set<string>()
  #buildError: string | undefined
  #realEdits: Edits = NO_EDITS

  constructor(scratch: ScratchFolder, options: ScratchCopyOptions) {
    this.probeLog = join(scratch.copy, '.git/probes')
    this.root = scratch.copy
    this.working = new WorkingFiles(scratch.copy)
    this.#scratch = scratch
    this.#options = options
  }

  readonly textOf = (file: string): string => this.working.read(file)?.toString() ?? ''

  /** Builds the code as it is, and asks the vitest of each folder for its tests. */
  async findTests(folders: string[]): Promise<void> {
    const buildError: string | undefined = await this.#build()
    if (buildError !== undefined)
      throw new UsageError(`With your code as it is, ${buildError}\nMend it, or correct --build.`)
    for (const folder of folders) {
      const ready: Ready | string = await this.#startVitest(folder)
      if (typeof ready === 'string') {
        const problem = `vitest does not start in "${folder}": ${this.#withRelativePaths(ready)}`
        if (folder === '.' || folders.length === 1)
          throw new UsageError(`${problem}\nSee that \`vitest run\` works there.`)
        // An example or a template often has a config, and no install.
        this.#options.progress(`Set aside: ${problem}`)
        this.unstarted.set(folder, problem)
        continue
      }
      this.#addTests(folder, ready)
      if (folder === '.' && ready.hasProjects) break
    }
    if (this.files.length === 0)
      throw new UsageError('vitest finds no test file. Add a test, or mend `include` in its config.')
    for (const file of this.setUpFiles) this.testPaths.add(file)
    // A file that holds its own tests is source.
    for (const { file } of this.files)
      if (!this.textOf(file).includes('import.meta.vitest')) this.testPaths.add(file)
    this.#namedByTests = new Set(
      [...this.testPaths].flatMap((file) => this.textOf(file).match(ABSOLUTE_PATH) ?? []),
    )
  }

  async run(edits: Edits, files: TestFile[], options: RunOptions): Promise<FileRun[]> {
    if (files.length === 0) return []
    await this.#switchTo(edits, options.onlyProbes === true)
    if (this.#buildError !== undefined) return loadFailures(files, this.#buildError)

    // One level at a time, so that a global set-up that fails takes only its own tests with it.
    const runs: FileRun[] = []
    for (let rest: TestFile[] = files; rest[0];) {
      const { folder, level } = rest[0]
      const batch: TestFile[] = rest.filter((file) => file.folder === folder && file.level === level)
      rest = rest.filter((file) => !batch.includes(file))
      runs.push(...((await this.#sessions.get(folder)?.run(batch, options)) ?? []))
      this.#requireLoadedFromCopy(folder, edits)
      const stops = (run: FileRun): boolean =>
        failures(run).some(({ name }) => options.bailExcept?.(run.testFile).includes(name) === false)
      if (runs.some(stops)) break
    }
    return runs.map((run) => ({
      ...run,
      loadError: run.loadError && this.#withRelativePaths(run.loadError),
      tests: run.tests.map((test) => ({
        ...test,
        message: test.message && this.#withRelativePaths(test.message),
      })),
    }))
  }

  async close(): Promise<void> {
    await Promise.all([...this.#sessions.values()].map((session) => session.close()))
  }

  async #startVitest(folder: string): Promise<Ready | string> {
    // vitest writes its caches in the folder that it is started in.
    if (!isReallyInside(this.root, join(this.root, folder)))
      return 'it is behind a link that leads out of the repository'
    const session = new VitestSession(this.#scratch, folder, this.#options)
    this.#sessions.set(folder, session)
    return session.start()
  }

  /** A package's own vitest takes over the files that the root's vitest found too. */
  #addTests(folder: string, { files, setUpFiles }: Ready): void {
    const own: TestFile[] = files.map(({ path, level }) => ({
      file: relative(this.root, path),
      level,
      folder,
    }))
    const claimed = new Set<string>(own.map(({ file }) => file))
    this.files = [...this.files.filter(({ file }) => !claimed.has(file)), ...own]
    this.setUpFiles.push(...setUpFiles.map((path) => relative(this.root, path)))
  }

  /** Tests that load the checkout's own file see no edit, so everything in it would survive. */
  #requireLoadedFromCopy(folder: string, edits: Edits): void {
    for (const file of edits.keys()) {
      const original: string = join(this.#scratch.checkout, file)
      if (this.#sessions.get(folder)?.loaded.has(original) || this.#namedByTests.has(original))
        throw new UsageError(
          `The tests load ${original} from your checkout, and not from the scratch copy, so they cannot see it edited. An alias or a test names the checkout by its absolute path: make that relative.`,
        )
    }
  }

  #withRelativePaths(message: string): string {
    return stripVTControlCharacters(message).replaceAll(`${this.root}/`, '')
  }

  /** Probes change no behaviour, so vitest need not start again when they come or go. */
  async #switchTo(edits: Edits, areProbes: boolean): Promise<void> {
    const undoneBefore: Edits = this.#realEdits
    this.#realEdits = areProbes ? NO_EDITS : edits
    const changed: ReturnType<WorkingFiles['switchTo']> = this.working.switchTo(edits)
    if (changed.length === 0) return
    const builds = this.#options.build !== undefined
    if (builds || changed.some(({ file, addedOrRemoved }) => addedOrRemoved || !isCode(file))) {
      await this.close()
      this.#buildError = await this.#build()
    }
    const files: string[] = changed.map(({ file }) => file)
    const probed: string[] = files.filter((file) => !undoneBefore.has(file) && !this.#realEdits.has(file))
    const pathsOf = (list: string[]): string[] => list.map((file) => join(this.root, file))
    for (const session of this.#sessions.values()) await session.reload(pathsOf(files), pathsOf(probed))
  }

  /** Returns why the build fails, if it does. */
  async #build(): Promise<string | undefined> {
    const { build, clock, signal } = this.#options
    if (build === undefined) return undefined
    const { child, output, end }: StartedProgram = this.#scratch.start(['sh', '-c', build], this.root)
    try {
      const [code] = await withTimeout({ clock, timeoutMs: SETUP_LIMIT_MS, signal }, (limit) =>
        once(child, 'exit', { signal: limit }),
      )
      return code === 0 ? undefined : `the build fails:\n${this.#withRelativePaths(output())}`
    } catch {
      signal.throwIfAborted()
      return `the build takes more than ${SETUP_LIMIT_MS / 60_000} minutes`
    } finally {
      await end()
    }
  }
}
