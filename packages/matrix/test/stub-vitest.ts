import { globSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { runInNewContext } from 'node:vm'
import type { Ready, Request } from '../src/runner/messages.ts'
import { ProbeReader } from '../src/runner/probe.ts'
import type { Run } from '../src/runner/run-reporter.ts'
import type { StartVitest } from '../src/runner/start-vitest.ts'
import type { FileRun, TestResult } from '../src/runner/suite.ts'

type FileResult = Pick<FileRun, 'tests' | 'loadError' | 'reached'>

/** A test file for the stub, which imports price.js and then checks the expression. */
export const checksPrice = (expression: string): string => `import './price.js'\n${expression}`

/** A config for the stub. */
export const stubConfig = (settings: Partial<Ready> & { teardown?: 'hangs' }): string =>
  `(${JSON.stringify(settings)})`

/** The text of a script, with that of each file which it imports. Only what `modules` lacks is read. */
function load(path: string, modules: Map<string, string>): string {
  const text: string = modules.get(path) ?? readFileSync(path, 'utf8')
  modules.set(path, text)
  return text
    .replace(/^import '(.*)'$/gm, (_, other) => `${load(resolve(dirname(path), other), modules)};`)
    .replace(/\bexport /g, '')
}

function configOf(folder: string): 'hangs' | (Partial<Ready> & { teardown?: 'hangs' }) {
  const [config] = globSync('vitest.config.js', { cwd: folder })
  return config ? (runInNewContext(load(join(folder, config), new Map())) ?? {}) : {}
}

/**
 * Answers for vitest, in this process, and adds what happens to `events`. A test file is one test, `costs`, and a name
 * such as unit.test.js gives its level. The file is a script that passes if it gives true, hangs if it gives `hangs`,
 * and fails with any other value as the message. It does not load if it throws. A config gives its settings, or `hangs`.
 */
export function stubVitest(events: string[] = []): StartVitest {
  return (scratch, folder, receive) => {
    const modules = new Map<string, string>()
    let config: ReturnType<typeof configOf> = {}

    function start(): void {
      events.push('start')
      config = configOf(folder)
      if (config === 'hangs') return
      receive({
        type: 'ready',
        files: globSync('**/*.test.js', { cwd: folder })
          .toSorted()
          .map((file) => ({
            path: join(folder, file),
            level: /^(unit|stub|e2e|browser)\b/.exec(file)?.[0] ?? 'default',
          })),
        hasProjects: false,
        statefulLevels: [],
        timeoutMs: 5000,
        ...config,
        setUpFiles: config.setUpFiles?.map((file) => join(folder, file)) ?? [],
      })
    }

    function runFile(path: string, index: number, { only, probeLog }: Run): FileResult | undefined {
      if (only?.includes('costs') === false) return { tests: [{ name: 'costs', state: 'skipped' }] }
      const meta = {}
      try {
        const context = { process, folder, __vitest_worker__: { current: { file: { meta } } } }
        const value: unknown = runInNewContext(load(path, modules), context)
        if (value === 'hangs') return undefined
        const test: TestResult =
          value === true
            ? { name: 'costs', state: 'passed', line: 2 }
            : { name: 'costs', state: 'failed', line: 2, message: String(value) }
        const probes: ProbeReader | undefined = probeLog ? new ProbeReader(probeLog) : undefined
        return { tests: [test], reached: probes?.reachedBy(index, meta) }
      } catch (error) {
        return { tests: [], loadError: (error as Error).message }
      }
    }

    function run(request: Run): void {
      let cancelled = false
      for (const [index, { path, ignoredTests }] of request.files.entries()) {
        events.push(relative(scratch.copy, path))
        receive({ type: 'alive', index })
        const result: FileResult | undefined = runFile(path, index, request)
        if (!result) return
        cancelled = request.bail && result.tests[0]?.state === 'failed' && !ignoredTests.includes('costs')
        receive({ type: 'ended', index, cancelled, ...result })
        if (cancelled) break
      }
      receive({ type: 'done', errors: [], cancelled, loaded: [...modules.keys()] })
    }

    function send(request: Request): void {
      if (request.type === 'run') run(request)
      else if (request.type === 'reload') {
        const { paths, probed = [] } = request
        const swapped: boolean = paths.every((path) => modules.has(path) || probed.includes(path))
        for (const path of paths) modules.delete(path)
        receive({ type: 'reloaded', swapped })
      } else {
        events.push('tear down')
        if (config !== 'hangs' && !config.teardown) receive({ type: 'closed' })
      }
    }

    try {
      start()
    } catch (error) {
      receive({ type: 'failed', message: (error as Error).message })
    }
    return { send, isConnected: () => true, end: async () => void events.push('end') }
  }
}
