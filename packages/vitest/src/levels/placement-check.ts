import { relative, resolve } from 'node:path'
import type { Reporter, ResolvedConfig, TestSpecification, Vitest } from 'vitest/node'
import { type Level, LEVELS } from './level.ts'
import { MisplacedTestError } from './misplaced-error.ts'
import { findMisplaced, matcher, type Misplaced, patternsOf, type Selection } from './selection.ts'
import { findFiles, selectionOf } from './find-files.ts'
import type { LevelOptions } from './level-options.ts'
import { isBenchmark } from './narrow-project.ts'

const PRINTS_ERRORS = /^(default|verbose|dot|tree|basic|minimal|agent)$/

/** Makes every run fail while a test file is not in exactly one level, whichever reporters the user chose. */
export function checkPlacement(vitest: Vitest, options: LevelOptions): void {
  const { reporters } = vitest.config
  if (isBenchmark(vitest.config) || reporters.some((reporter) => reporter instanceof PlacementCheck)) return
  reporters.push(new PlacementCheck(vitest, options))
}

// This is a reporter because vitest tells reporters of every run, also in watch mode and when it finds no file.
class PlacementCheck implements Reporter {
  readonly #vitest: Vitest
  readonly #options: LevelOptions
  #unreported: Error | undefined

  constructor(vitest: Vitest, options: LevelOptions) {
    this.#vitest = vitest
    this.#options = options
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const { config, logger } = this.#vitest
    const misplaced: Misplaced[] = await this.#findMisplaced()
    this.#unreported = misplaced.length > 0 ? new MisplacedTestError(misplaced, config.root) : undefined
    if (!this.#unreported) return
    process.exitCode = 1
    const willBePrinted: boolean =
      specifications.length > 0 &&
      config.reporters.some((reporter) => Array.isArray(reporter) && PRINTS_ERRORS.test(reporter[0]))
    if (!willBePrinted) logger.error(this.#unreported.message)
  }

  // vitest clears its errors after `onTestRunStart`, so this is the first moment at which one stays.
  onTestModuleQueued(): void {
    if (this.#unreported) this.#vitest.state.catchError(this.#unreported, 'Misplaced test files')
    this.#unreported = undefined
  }

  async #findMisplaced(): Promise<Misplaced[]> {
    const { config } = this.#vitest
    // This reads the options and not the projects, because `--project` leaves some levels without a project.
    const selections = new Map(LEVELS.map((level) => [level, levelSelection(level, this.#options, config)]))
    const otherProjects: ((file: string) => boolean)[] = otherSelections(this.#vitest).map(matcher)
    const files: string[] = (await findFiles(selectionOf(config))).filter(
      (file) => this.#isAskedFor(file) && !otherProjects.some((takes) => takes(file)),
    )
    return findMisplaced(files, selections)
  }

  /** A run with path filters checks only the files that match them. */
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

/** The user may have projects beside the levels. One that `--project` left out is known only by its options. */
function otherSelections({ config, projects }: Vitest): Selection[] {
  const isLevel = (name: unknown): boolean => LEVELS.includes(name as Level)
  return [
    ...projects.filter(({ name }) => !isLevel(name)).map((project) => selectionOf(project.config)),
    ...(config.projects ?? []).flatMap((project) => {
      if (typeof project !== 'object' || !('test' in project) || isLevel(project.test?.name)) return []
      const { root = project.root ?? '.', include = [], exclude = [] } = project.test ?? {}
      return { folder: resolve(config.root, root), include, exclude }
    }),
  ]
}
