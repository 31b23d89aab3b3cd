import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { commitAll, copyCheckout, git } from '@testlevels/harness/working-copy'
import type { Bug } from './bug.ts'
import { type CommandOptions, runCommand } from './command.ts'
import type { TaskRun } from './task-run.ts'
import { type Plan, planTests, runTasks } from './turbo.ts'

/**
 * A scratch copy of a checkout, in which bugs are tried. All that the two share is turbo's cache, and only
 * runs without a bug write to it.
 */
export class Workbench implements Disposable {
  readonly #folder: string
  readonly #options: CommandOptions
  readonly #cacheFlag: string

  constructor(checkout: string, signal: AbortSignal) {
    this.#folder = realpathSync(mkdtempSync(join(tmpdir(), 'testlevels-matrix-')))
    this.#options = { cwd: this.#folder, signal }
    this.#cacheFlag = `--cache-dir=${join(checkout, '.turbo/cache')}`
    try {
      copyCheckout(checkout, this.#folder)
    } catch (error) {
      this[Symbol.dispose]()
      throw error
    }
  }

  /** Takes the change out of the copy if it is there, as it is right after `git diff > my.diff`. */
  takeOut(bug: Bug): boolean {
    try {
      this.#patch(bug, '--reverse')
    } catch {
      return false
    }
    commitAll(this.#folder)
    return true
  }

  async plan(bug?: Bug): Promise<Plan> {
    await this.#prepare(bug)
    return planTests(this.#options)
  }

  async run(tasks: string[], bug?: Bug): Promise<TaskRun[]> {
    await this.#prepare(bug)
    const flags: string[] = [this.#cacheFlag, bug ? '--cache=local:r' : '--cache=local:rw']
    return runTasks(tasks, flags, { ...this.#options, env: { STOP_AT_FIRST_FAILURE: '1' } })
  }

  [Symbol.dispose](): void {
    rmSync(this.#folder, { recursive: true, force: true, maxRetries: 5 })
  }

  async #prepare(bug: Bug | undefined): Promise<void> {
    git(this.#folder, ['reset', '--hard'])
    git(this.#folder, ['clean', '-dx', '--force', '--exclude=node_modules'])
    if (bug) this.#patch(bug)
    const install = ['pnpm', 'install', '--frozen-lockfile', '--prefer-offline']
    const { code, stdout, stderr } = await runCommand(install, this.#options)
    if (code !== 0) throw new Error(`pnpm cannot install:\n${stderr}${stdout}`)
  }

  #patch({ diff }: Bug, ...flags: string[]): void {
    // `git diff --no-prefix` leaves out the a/ and b/ that are stripped by default.
    const strip: string = /^diff --git (\S+) \1$/m.test(diff) ? '-p0' : '-p1'
    try {
      git(this.#folder, ['apply', '--whitespace=nowarn', strip, ...flags], diff)
    } catch (error) {
      throw new Error(`it does not apply:\n${(error as Error).message}`, { cause: error })
    }
  }
}
