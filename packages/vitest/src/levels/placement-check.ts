import { relative, resolve } from 'node:path'
import type { Reporter, TestProject, TestSpecification, Vitest } from 'vitest/node'
import type { DeclaringConfig } from './declaring-config.ts'
import { type Level, LEVEL_PLUGIN, LEVELS } from './level.ts'
import { type Faults, MisplacedTestError } from './misplaced-error.ts'
import { findMisplaced, matcher, patternsOf, type Selection } from './selection.ts'
import { findFiles, selectionOf } from './find-files.ts'
import type { LevelOptions } from './level-options.ts'
import { isBenchmark } from './narrow-project.ts'

type Matcher = (file: string) => boolean

const NOTHING_GUARDED =
  'levels() has no test file, and does not guard the projects beside it. `test-levels run` guards them all.'
const PRINTS_ERRORS = /^(default|verbose|dot|tree|basic|minimal|agent)$/

/** Makes every run fail while a test file is not in exactly one level, whichever reporters the user chose. */
export function checkPlacement(vitest: Vitest, declaring: DeclaringConfig, options: LevelOptions): void {
  const { reporters } = vitest.config
  const isChecked: boolean = reporters.some(
    (reporter) => reporter instanceof PlacementCheck && reporter.declaring.file === declaring.file,
  )
  if (!isBenchmark(vitest.config) && !isChecked)
    reporters.push(new PlacementCheck(vitest, declaring, options))
}

// This is a reporter because vitest tells reporters of every run, also in watch mode and when it finds no file.
class PlacementCheck implements Reporter {
  readonly declaring: DeclaringConfig
  readonly #vitest: Vitest
  readonly #options: LevelOptions
  #unreported: Error | undefined

  constructor(vitest: Vitest, declaring: DeclaringConfig, options: LevelOptions) {
    this.declaring = declaring
    this.#vitest = vitest
    this.#options = options
  }

  async onTestRunStart(specifications: readonly TestSpecification[]): Promise<void> {
    const { config, logger } = this.#vitest
    const faults: Faults = await this.#findFaults()
    const hasFault: boolean = Object.values(faults).some((list) => list.length > 0)
    this.#unreported = hasFault ? new MisplacedTestError(faults, config.root) : undefined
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

  async #findFaults(): Promise<Faults> {
    const { declaring } = this
    // This reads the options and not the projects, because `--project` leaves some levels without a project.
    const selections = new Map(
      LEVELS.map((level) => [level, levelSelection(level, this.#options, declaring)]),
    )
    const others: TestProject[] = this.#vitest.projects.filter((project) => !this.#isOwnLevel(project))
    const otherProjects: Matcher[] = [
      ...others.map(({ config }) => selectionOf(config)),
      ...inlineSelections(this.#vitest),
    ].map(matcher)
    // A project in the same config, with the same root, may be meant to run a file again in another way.
    const packages: TestProject[] = others.filter(
      ({ config, vite }) =>
        config.root !== declaring.root || (vite.config.configFile ?? declaring.file) !== declaring.file,
    )

    const files: string[] = (await findFiles(declaring)).filter((file) => this.#isAskedFor(file)).toSorted()
    // Patterns are slow to compile, and only a package's project needs these.
    const levels: Matcher[] = packages.length > 0 ? [...selections.values()].map(matcher) : []
    const inLevels: string[] = files.filter((file) => levels.some((takes) => takes(file)))
    if (files.length > 0 && inLevels.length === 0 && packages.length > 0 && !filtersOf(this.#vitest)) {
      this.#vitest.logger.warn(NOTHING_GUARDED)
    }
    return {
      misplaced: findMisplaced(
        files.filter((file) => !otherProjects.some((takes) => takes(file))),
        selections,
      ),
      runTwice: packages
        .filter(({ config }) => config.root.startsWith(declaring.root))
        .flatMap(({ name, config }) =>
          inLevels.filter(matcher(selectionOf(config))).map((file) => ({ file, project: name })),
        ),
      ignored: packages
        .filter(hasIgnoredLevels)
        .map(({ vite, config }) => vite.config.configFile ?? config.root),
    }
  }

  #isOwnLevel({ vite }: TestProject): boolean {
    return (
      vite.config.configFile === this.declaring.file &&
      vite.config.plugins.some(({ name }) => name === LEVEL_PLUGIN)
    )
  }

  /** A run with path filters checks only the files that match them. */
  #isAskedFor(file: string): boolean {
    const { config } = this.#vitest
    const path: string = relative(config.root, file).toLowerCase()
    return (
      filtersOf(this.#vitest)?.some((filter) => {
        const wanted: string = filter.replace(/:\d+$/, '')
        return [wanted, relative(config.root, wanted)].some((part) => path.includes(part.toLowerCase()))
      }) ?? true
    )
  }
}

function filtersOf(vitest: Vitest): string[] | undefined {
  return Reflect.get(vitest, 'filenamePattern')
}

function levelSelection(level: Level, options: LevelOptions, declaring: DeclaringConfig): Selection {
  const { root, dir } = options[level] ?? {}
  const isOwnRoot: boolean = root !== undefined && declaring.folder === declaring.root
  const folder: string = isOwnRoot ? resolve(declaring.root, root ?? '.') : declaring.folder
  return { folder: dir ? resolve(dir) : folder, ...patternsOf(level, options) }
}

/** A project that `--project` left out is known only by its options. */
function inlineSelections({ config }: Vitest): Selection[] {
  return (config.projects ?? []).flatMap((project) => {
    if (typeof project !== 'object' || !('test' in project) || LEVELS.includes(project.test?.name as Level))
      return []
    const { root = project.root ?? '.', include = [], exclude = [] } = project.test ?? {}
    return { folder: resolve(config.root, root), include, exclude }
  })
}

/** A project that extends the root config has the root's `projects`, which are in use. */
function hasIgnoredLevels({ config, vite, vitest }: TestProject): boolean {
  const isLevel = (plugins: unknown): boolean =>
    Array.isArray(plugins) && plugins.some((plugin) => plugin?.name === LEVEL_PLUGIN)
  return (
    /^[34]\./.test(vitest.version) &&
    vite.config.configFile !== vitest.vite.config.configFile &&
    (config.projects ?? []).some((project) => isLevel(Reflect.get(Object(project), 'plugins')))
  )
}
