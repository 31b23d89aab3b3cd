import { relative, resolve } from 'node:path'
import type { Reporter, ResolvedConfig, TestSpecification, Vitest } from 'vitest/node'
import { type Level, LEVELS } from '../core/level.ts'
import { MisplacedTestError } from '../core/misplaced-error.ts'
import { findMisplaced, matcher, type Misplaced, patternsOf, type Selection } from '../core/selection.ts'
import { findFiles, selectionOf } from './find-files.ts'
import type { LevelOptions } from './level-options.ts'
import { isBenchmark } from './settle-project.ts'

/** Makes every run fail while a test file is not in exactly one level, whichever reporters the user chose. */
export function checkPlacement(vitest: Vitest, options: LevelOptions): void {
  const { reporters } = vitest.config
  if (isBenchmark(vitest.config) || reporters.some((reporter) => reporter instanceof PlacementCheck)) return
  reporters.push(new PlacementCheck(vitest, options))
}

// Only a reporter hears of every run: of one that finds no file, and of each one in watch mode.
class PlacementCheck implements Reporter {
  readonly #vitest: Vitest
  readonly #options: LevelOptions
  #unreported: Error | undefined

  constructor(vitest: Vitest, options: LevelOptions) {
    this.#vitest = vitest
    this.#options = options
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const misplaced: Misplaced[] = await this.#findMisplaced()
    if (misplaced.length === 0) return
    const error = new MisplacedTestError(misplaced, this.#vitest.config.root)
    process.exitCode = 1
    if (specifications.length > 0 && !this.#vitest.config.dangerouslyIgnoreUnhandledErrors) {
      this.#unreported = error
    } else {
      this.#vitest.logger.error(error.message)
    }
  }

  // vitest clears its errors after `onTestRunStart`, so this is the first moment at which one stays.
  onTestModuleQueued(): void {
    if (this.#unreported) this.#vitest.state.catchError(this.#unreported, 'Misplaced test files')
    this.#unreported = undefined
  }

  async #findMisplaced(): Promise<Misplaced[]> {
    const { config, projects } = this.#vitest
    // The options are asked, not the projects, because `--project` leaves some levels without a project.
    const selections = new Map(LEVELS.map((level) => [level, levelSelection(level, this.#options, config)]))
    const otherProjects: ((file: string) => boolean)[] = projects
      .filter(({ name }) => !LEVELS.includes(name as Level))
      .map((project) => matcher(selectionOf(project.config)))
    const files: string[] = (await findFiles(selectionOf(config))).filter(
      (file) => this.#isAskedFor(file) && !otherProjects.some((takes) => takes(file)),
    )
    return findMisplaced(files, selections)
  }

  /** A run for some paths answers for those paths only. */
  #isAskedFor(file: string): boolean {
    const { config, filenamePattern } = this.#vitest as Vitest & { filenamePattern?: string[] }
    const path: string = relative(config.root, file).toLowerCase()
    return (
      filenamePattern?.some((filter) => {
        const wanted: string = filter.replace(/:\d+$/, '')
        return [wanted, relative(config.root, wanted)].some((part) => path.includes(part.toLowerCase()))
      }) ?? true
    )
  }
}

function levelSelection(level: Level, options: LevelOptions, root: ResolvedConfig): Selection {
  const { root: ownRoot = '.', dir = root.dir } = options[level] ?? {}
  return { folder: dir ? resolve(dir) : resolve(root.root, ownRoot), ...patternsOf(level, options) }
}
