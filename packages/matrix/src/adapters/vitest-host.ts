// A program that holds the project's own vitest, in the folder that it is started in, and runs what it is sent.
import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Api from 'vitest/node'
import type { HostFile, Reply, Request } from './host-messages.ts'
import { messageOf, patternFor, resultsOf, testNames } from './module-results.ts'

type Run = Extract<Request, { type: 'run' }>

const send = (reply: Reply): void => void process.send?.(reply)
const fail = (error: unknown): void => send({ type: 'failed', message: messageOf(error) })
const levelOf = ({ name }: Api.TestProject): string => name || 'default'
const fileOf = ({ moduleId, project }: Api.TestModule | Api.TestSpecification): HostFile => ({
  path: moduleId,
  level: levelOf(project),
})
const keyOf = ({ path, level }: HostFile): string => `${level}\0${path}`

let current: Run = { type: 'run', files: [], stopEarly: false }
let cutShort = false
const indexOf = (file: Api.TestModule | Api.TestSpecification): number =>
  current.files.findIndex((wanted) => keyOf(wanted) === keyOf(fileOf(file)))

const sendResults = (module: Api.TestModule): void =>
  send({ type: 'ended', index: indexOf(module), cutShort, ...resultsOf(module) })

const reporter: Api.Reporter = {
  onTestModuleQueued(module) {
    vitest.onCancel(() => void (cutShort = true))
    send({ type: 'alive', index: indexOf(module) })
  },
  onTestCaseResult(test) {
    const index: number = indexOf(test.module)
    send({ type: 'alive', index })
    if (!current.stopEarly || cutShort || test.result().state !== 'failed') return
    if (current.files[index]?.excused.includes(testNames(test.module).get(test.id) ?? '')) return
    void vitest.cancelCurrentRun('test-failure')
  },
  // vitest 3 reports no end for a file that does not load or has no test, which would then look like a crash.
  onTestModuleCollected(module) {
    if (!vitest.version.startsWith('3.')) return
    if (module.errors().length > 0) sendResults(module)
    else if (module.children.size === 0 && !vitest.config.passWithNoTests)
      send({ type: 'ended', index: indexOf(module), cutShort, tests: [], loadError: 'No test suite found' })
  },
  onTestModuleEnd: sendResults,
}

class InTheOrderAsked {
  shard = (files: Api.TestSpecification[]): Api.TestSpecification[] => files
  sort = (files: Api.TestSpecification[]): Api.TestSpecification[] =>
    files.toSorted((a, b) => indexOf(a) - indexOf(b))
}

/** vitest leaves one core idle. Before version 5, a config that sets no `maxWorkers` has none. */
function useEveryCore({ config: root, projects }: Api.Vitest): void {
  const isSet = (config: Api.ResolvedConfig): boolean =>
    Reflect.get(config, 'fileParallelism') === false ||
    (Object(Reflect.get(config, 'providedOptions')).maxWorkers ?? config.maxWorkers !== undefined)
  const configs: Api.ResolvedConfig[] = isSet(root) ? [] : [root, ...projects.map(({ config }) => config)]
  for (const config of configs.filter((unset) => !isSet(unset))) config.maxWorkers = availableParallelism()
}

async function open(): Promise<Api.Vitest> {
  Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
  const entry: string = createRequire(join(process.cwd(), 'package.json')).resolve('vitest/node')
  const api: typeof Api = await import(pathToFileURL(entry).href)
  const opened: Api.Vitest = await api.createVitest('test', {
    watch: false,
    reporters: [reporter],
    coverage: { enabled: false },
  })
  // A snapshot that a run writes for itself proves nothing.
  opened.config.snapshotOptions.updateSnapshot = 'none'
  opened.config.sequence.sequencer = InTheOrderAsked
  useEveryCore(opened)
  for (const { config } of opened.projects) config.includeTaskLocation = true
  // Before vitest 4.1, `standalone` is called `init`.
  await Reflect.get(opened, 'standalone' in opened ? 'standalone' : 'init').call(opened)
  return opened
}

process.on('uncaughtException', fail)
const vitest: Api.Vitest = await open()
const projects: Api.TestProject[] = [...new Set([vitest.getRootProject(), ...vitest.projects])]
const globalSetup: string[] = projects.flatMap(({ config }) => config.globalSetup)
// Tests of types are left out, as types are no behaviour.
const specifications: Api.TestSpecification[] = (await vitest.globTestSpecifications()).filter(
  ({ pool }) => pool !== 'typescript',
)

async function run(request: Run): Promise<void> {
  current = request
  cutShort = false
  // `bail` stops a worker sooner than the reporter can, but makes no exception for any test.
  const bail: number = request.stopEarly && request.files.every(({ excused }) => excused.length === 0) ? 1 : 0
  for (const { config } of projects) config.bail = bail
  if (request.only) vitest.setGlobalTestNamePattern(patternFor(request.only))
  else vitest.resetGlobalTestNamePattern()
  const { unhandledErrors } = await vitest.runTestSpecifications(
    specifications.filter((file) => indexOf(file) >= 0),
  )
  const errors: { path?: string; message: string }[] = unhandledErrors.map((error) => ({
    path: Object(error).VITEST_TEST_PATH,
    message: messageOf(error),
  }))
  send({ type: 'done', errors, cutShort })
}

/** A file can be swapped under a running vitest only if it is a module of the tests, and nothing of the config. */
function reload(paths: string[]): void {
  const isModule = (path: string): boolean =>
    projects.some(({ vite }) => vite.moduleGraph.getModulesByFile(path)?.size) &&
    !projects.some(({ vite }) => vite.config.configFileDependencies.includes(path))
  // A plugin that hooks into vitest can do what a global set-up does, such as migrate a database.
  const hooked: boolean = projects.some(({ vite }) =>
    vite.config.plugins.some((plugin) => 'configureVitest' in plugin && !plugin.name.startsWith('vitest:')),
  )
  send({ type: 'reloaded', fresh: !hooked && paths.every(isModule) })
  for (const path of paths) vitest.invalidateFile(path)
}

process.on('message', (request: Request) => {
  if (request.type === 'run') run(request).catch(fail)
  else if (request.type === 'reload') reload(request.paths)
  else void vitest.close().finally(() => process.exit())
})

function isStateful({ config }: Api.TestProject): boolean {
  // vitest 3 keeps a worker that is not isolated, and its modules, from one run to the next.
  const keepsWorkers: boolean =
    vitest.version.startsWith('3.') &&
    (!config.isolate || /"isolate":false/.test(JSON.stringify(Reflect.get(config, 'poolOptions'))))
  return keepsWorkers || config.globalSetup.length > 0
}

send({
  type: 'ready',
  files: specifications.map(fileOf),
  support: [...globalSetup, ...projects.flatMap(({ config }) => config.setupFiles)],
  hasProjects: projects.length > 1,
  stateful: (isStateful(vitest.getRootProject()) ? projects : projects.filter(isStateful)).map(levelOf),
  timeoutMs: Math.max(...projects.flatMap(({ config }) => [config.testTimeout, config.hookTimeout])),
})
