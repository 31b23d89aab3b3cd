import { once } from 'node:events'
import { join, relative } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { UsageError, withTimeout } from '@testlevels/runtime'
import {
  type Edits,
  failures,
  type FileRun,
  type RunOptions,
  type Suite,
  type TestFile,
} from '../core/suite.ts'
import { isScript } from '../core/syntax.ts'
import { copyCheckout } from './copy-checkout.ts'
import { SETUP_LIMIT_MS, unloadable } from './follow-run.ts'
import type { Ready } from './host-messages.ts'
import type { Waiting } from './host.ts'
import { type Launcher, Scratch, type Started } from './scratch.ts'
import { VitestSession } from './vitest-session.ts'
import { WorkingFiles } from './working-files.ts'

export interface WorkbenchOptions extends Waiting {
  build?: string | undefined
  progress: (line: string) => void
}

/** Lends `work` a scratch copy of the checkout, and removes it afterwards. */
export async function withWorkbench<Result>(
  checkout: string,
  options: WorkbenchOptions,
  work: (bench: Workbench) => Promise<Result>,
): Promise<Result> {
  const scratch = new Scratch(checkout)
  const bench = new Workbench(scratch, options)
  try {
    for (const path of copyCheckout(checkout, scratch.copy))
      options.progress(`Left out of the scratch copy, as ignored and too large: ${path}`)
    return await work(bench)
  } finally {
    await bench.close().finally(() => scratch.remove())
  }
}

/** The tests of a scratch copy. */
export class Workbench implements Suite {
  files: TestFile[] = []
  /** The paths of the tests and their set-up files. */
  readonly testPaths = new Set<string>()
  readonly builds: boolean
  readonly root: string
  readonly working: WorkingFiles
  readonly #scratch: Launcher
  readonly #options: WorkbenchOptions
  readonly #sessions = new Map<string, VitestSession>()
  #buildError: string | undefined

  constructor(scratch: Launcher, options: WorkbenchOptions) {
    this.builds = options.build !== undefined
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
      const session = new VitestSession(this.#scratch, folder, this.#options)
      this.#sessions.set(folder, session)
      const ready: Ready | string = await session.start()
      if (typeof ready === 'string') {
        const problem = `vitest does not start in "${folder}": ${this.#shorten(ready)}`
        if (folder === '.' || folders.length === 1)
          throw new UsageError(`${problem}\nSee that \`vitest run\` works there.`)
        // An example or a template often has a config, and no install.
        this.#options.progress(`Set aside: ${problem}`)
        continue
      }
      const own: TestFile[] = ready.files.map(({ path, level }) => ({
        file: relative(this.root, path),
        level,
        folder,
      }))
      const claimed = new Set<string>(own.map(({ file }) => file))
      this.files = [...this.files.filter(({ file }) => !claimed.has(file)), ...own]
      for (const path of ready.support) this.testPaths.add(relative(this.root, path))
      if (folder === '.' && ready.hasProjects) break
    }
    if (this.files.length === 0)
      throw new UsageError('vitest finds no test file. Add a test, or mend `include` in its config.')
    // A file that holds its own tests is source.
    for (const { file } of this.files)
      if (!this.textOf(file).includes('import.meta.vitest')) this.testPaths.add(file)
  }

  async run(edits: Edits, files: TestFile[], options: RunOptions): Promise<FileRun[]> {
    if (files.length === 0) return []
    await this.#switchTo(edits)
    if (this.#buildError !== undefined) return unloadable(files, this.#buildError)

    // One level at a time, so that a global set-up that fails takes only its own tests with it.
    const runs: FileRun[] = []
    for (let rest: TestFile[] = files; rest[0];) {
      const { folder, level } = rest[0]
      const batch: TestFile[] = rest.filter((file) => file.folder === folder && file.level === level)
      rest = rest.filter((file) => !batch.includes(file))
      runs.push(...((await this.#sessions.get(folder)?.run(batch, options)) ?? []))
      const stops = (run: FileRun): boolean =>
        failures(run).some(({ name }) => options.stopUnless?.(run.testFile).includes(name) === false)
      if (runs.some(stops)) break
    }
    return runs.map((run) => ({
      ...run,
      loadError: run.loadError && this.#shorten(run.loadError),
      tests: run.tests.map((test) => ({ ...test, message: test.message && this.#shorten(test.message) })),
    }))
  }

  async close(): Promise<void> {
    await Promise.all([...this.#sessions.values()].map((session) => session.close()))
  }

  #shorten(message: string): string {
    return stripVTControlCharacters(message).replaceAll(`${this.root}/`, '')
  }

  async #switchTo(edits: Edits): Promise<void> {
    const changed: ReturnType<WorkingFiles['switchTo']> = this.working.switchTo(edits)
    if (changed.length === 0) return
    if (this.builds || changed.some(({ file, comesOrGoes }) => comesOrGoes || !isScript(file))) {
      await this.close()
      this.#buildError = await this.#build()
    }
    for (const session of this.#sessions.values())
      await session.reload(changed.map(({ file }) => join(this.root, file)))
  }

  /** Returns why the build fails, if it does. */
  async #build(): Promise<string | undefined> {
    const { build, clock, signal } = this.#options
    if (build === undefined) return undefined
    const { child, output, end }: Started = this.#scratch.start(['sh', '-c', build], this.root)
    try {
      const [code] = await withTimeout({ clock, timeoutMs: SETUP_LIMIT_MS, signal }, (limit) =>
        once(child, 'exit', { signal: limit }),
      )
      return code === 0 ? undefined : `the build fails:\n${this.#shorten(output())}`
    } catch {
      signal.throwIfAborted()
      return `the build takes more than ${SETUP_LIMIT_MS / 60_000} minutes`
    } finally {
      await end()
    }
  }
}
