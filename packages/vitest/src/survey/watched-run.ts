import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import type { TestProject, Vitest } from 'vitest/node'
import { ACCEPTED_FILE, findAcceptedFile, pathFrom, readAccepted } from '../accepted/accepted-file.ts'
import { withCachedImports } from './cached-imports.ts'
import { extentOf } from './extent.ts'
import { type Note, readJournals } from './journal.ts'
import { messageOf, type ProjectVitest } from './project-vitest.ts'
import type { Survey } from './results.ts'
import { blindSpotOf, surveyFile } from './survey-file.ts'
import type { WorkerSettings } from './worker/recording-guard.ts'

export interface WatchOptions {
  refuses: boolean
  /** The folder of the built package. */
  dist: string
}

/** Runs the tests of every project with a guard that notes what they touch. */
export async function watchedRun(opened: ProjectVitest, { refuses, dist }: WatchOptions): Promise<Survey> {
  const { vitest } = opened
  const { root, dir } = vitest.config
  const acceptedFile: string = findAcceptedFile(root) ?? join(homeOf(vitest), ACCEPTED_FILE)
  // A broken file is better refused before the tests than after them.
  readAccepted(acceptedFile)

  const journals: Note[][] = await runWithJournals(opened, { refuses, dist })
  const notes: Map<string, Note[]> = withCachedImports(journals, vitest)
  const { filtered, someTests } = extentOf(opened)
  const errors: unknown[] = vitest.state.getUnhandledErrors()
  const isMisplaced = (error: unknown): boolean => (error as Error | undefined)?.name === 'MisplacedTestError'
  return {
    root,
    folder: resolve(dir ?? root),
    acceptedFile,
    filtered,
    files: vitest.state
      .getFiles()
      .map((task) =>
        surveyFile(task, notes.get(task.id) ?? [], {
          root,
          someTests,
          acceptedFile: findAcceptedFile(dirname(task.filepath)) ?? acceptedFile,
          blindSpot: blindSpotOf(vitest.getProjectByName(task.projectName ?? '').config, task),
        }),
      )
      .sort((a, b) => (a.file + a.seen.project < b.file + b.seen.project ? -1 : 1)),
    errors: errors.filter((error) => !isMisplaced(error)).length,
    misplaced: errors.some(isMisplaced),
  }
}

/** Where a new test-levels.json goes. From a subfolder, vitest finds the config above, but takes the subfolder as root. */
function homeOf({ config, vite }: Vitest): string {
  const configFolder: string = vite.config.configFile ? dirname(vite.config.configFile) : config.root
  return pathFrom(configFolder, config.root).startsWith('..') ? config.root : configFolder
}

async function runWithJournals(
  { vitest, entry, filters }: ProjectVitest,
  { refuses, dist }: WatchOptions,
): Promise<Note[][]> {
  const folder: string = realpathSync(mkdtempSync(join(tmpdir(), 'test-levels-')))
  // vitest answers Ctrl-C with `process.exit()`.
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const setUpFile: string = writeSetUpFile(
    { folder, refuses },
    entry,
    join(dist, 'survey/worker/recording-guard.js'),
  )
  for (const project of vitest.projects) if (!blindSpotOf(project.config)) addSetUpFile(project, setUpFile)
  try {
    await vitest.start(filters)
  } catch (error) {
    // vitest has said that it found no file, and has set the exit code.
    if ((error as { code?: string } | undefined)?.code !== 'VITEST_FILES_NOT_FOUND') {
      throw new UsageError(`vitest could not run: ${messageOf(error)}`, { cause: error })
    }
  }
  return readJournals(folder)
}

/**
 * vitest would load a file of this package only once in each worker, as it does any dependency that the config does
 * not name. A file outside node_modules runs again before each test file.
 */
function writeSetUpFile(settings: WorkerSettings, vitestEntry: string, guard: string): string {
  const file: string = join(settings.folder, 'set-up.js')
  const [entryText, guardText, settingsText] = [vitestEntry, guard, settings].map((value) =>
    JSON.stringify(value),
  )
  writeFileSync(
    file,
    `import * as vitest from ${entryText}
const load = process.getBuiltinModule('node:module').createRequire(${guardText})
load(${guardText}).startFile(${settingsText}, vitest, globalThis)
`,
  )
  return file
}

function addSetUpFile({ config, vite, vitest }: TestProject, file: string): void {
  // Side by side, the project's set-up files could be done before the guard is there.
  for (const { sequence } of [config, vitest.config]) sequence.setupFiles = 'list'
  config.setupFiles = [...new Set([file, ...config.setupFiles])]
  // For jsdom and its like, Vite reads only the files that it would serve to a browser.
  vite.config.server.fs.allow.push(dirname(file))
}
