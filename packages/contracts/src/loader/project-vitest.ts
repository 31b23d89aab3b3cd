import { randomUUID } from 'node:crypto'
import { rmSync, writeFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { abortable, systemClock, UsageError, withTimeout } from '@testlevels/runtime'
import type { Checked } from '../report/report.ts'
import { COMMAND_TEST } from '../test-run/reach.ts'
import type { Job, JobResult } from './check-in-test.ts'
import { locate } from './handlers-module.ts'
import { configFiles, projectFolders } from './project-folders.ts'
import { resolvePackage } from './resolve-from.ts'

const LIMIT_MS = 300_000

/** The part of vitest that is used here. The version is the project's, so its types are not ours to import. */
interface Vitest {
  projects: {
    config: { root: string; browser?: { enabled?: boolean } }
    createSpecification(file: string): unknown
  }[]
  runTestSpecifications(specifications: unknown[]): Promise<unknown>
  state: { getFiles(): { meta: { verifyDoubleJob?: JobResult } }[] }
  close(): Promise<void>
}

/**
 * Runs the check as a test of the project's own vitest: with its config, its environment and its set-up files.
 * Undefined if there is no vitest, or if that cannot load the module either.
 */
export async function checkInVitest(job: Job): Promise<Checked | undefined> {
  const { path, name } = locate(job.module)
  const entry: string | undefined = resolvePackage(path, 'vitest/node')
  if (!entry) return undefined
  // Beside the module, because vitest serves no file from elsewhere to a DOM environment. No `include` matches it.
  const testFile: string = join(dirname(path), `${COMMAND_TEST}${randomUUID()}.mjs`)
  const remove = (): void => rmSync(testFile, { force: true })
  process.on('exit', remove)
  const result: JobResult | undefined = await withTimeout(
    { clock: systemClock, timeoutMs: LIMIT_MS },
    async (signal) => {
      writeFileSync(testFile, testOf(job, path, name))
      return abortable(run(entry, testFile, job.mode), signal)
    },
  ).catch(() => undefined)
  remove()
  process.off('exit', remove)
  if (result && 'error' in result) throw new UsageError(result.error)
  return result?.checked
}

function testOf(job: Job, path: string, name?: string): string {
  const quote: (value: unknown) => string = JSON.stringify
  return `
    import { test } from 'vitest'
    import { checkInTest } from ${quote(join(import.meta.dirname, `check-in-test${extname(import.meta.filename)}`))}
    import * as exported from ${quote(path)}

    test('verify-double', { retry: 0, timeout: ${LIMIT_MS} }, async ({ task }) => {
      task.file.meta.verifyDoubleJob = await checkInTest(${quote(job)}, exported, ${quote(name)})
    })`
}

async function run(entry: string, testFile: string, mode = 'test'): Promise<JobResult | undefined> {
  const [config] = configFiles(testFile, ['vitest', 'vite'])
  const root: string | undefined = config ? dirname(config) : projectFolders(testFile).at(-1)
  const { createVitest } = await import(pathToFileURL(entry).href)
  // As vitest's own command does. Configs read these.
  Object.assign(process.env, { VITEST: 'true', TEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
  const quiet = {
    watch: false,
    reporters: [{}],
    coverage: { enabled: false },
    cache: false,
    api: false,
    ui: false,
  }
  const vitest: Vitest = await createVitest('test', { root, mode, ...quiet }, { logLevel: 'silent' })
  try {
    const nearestFirst: Vitest['projects'] = vitest.projects
      .filter((project) => testFile.startsWith(project.config.root) && !project.config.browser?.enabled)
      .toSorted((a, b) => b.config.root.length - a.config.root.length)
    for (const project of nearestFirst) {
      await vitest.runTestSpecifications([project.createSpecification(testFile)])
      const [result] = vitest.state.getFiles().flatMap(({ meta }) => meta.verifyDoubleJob ?? [])
      if (result) return result
    }
    return undefined
  } finally {
    await vitest.close()
  }
}
