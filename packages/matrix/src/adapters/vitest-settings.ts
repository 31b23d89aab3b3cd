import { availableParallelism } from 'node:os'
import type * as Api from 'vitest/node'

/**
 * vitest leaves one core idle. Before version 5, a config that sets no `maxWorkers` has none. From then on, a project
 * that inherits the default looks like one that sets it, and is left alone.
 */
export function useEveryCore({ config: root, projects }: Api.Vitest): void {
  const isSet = (config: Api.ResolvedConfig): boolean =>
    Reflect.get(config, 'fileParallelism') === false ||
    (Object(Reflect.get(config, 'providedOptions')).maxWorkers ?? config.maxWorkers !== undefined)
  const configs: Api.ResolvedConfig[] = isSet(root) ? [] : [root, ...projects.map(({ config }) => config)]
  for (const config of configs.filter((unset) => !isSet(unset))) config.maxWorkers = availableParallelism()
}

/** Whether a run of the project leaves something in vitest: a global set-up's work, or a used worker. */
export function isStateful({ config, vitest }: Api.TestProject): boolean {
  // vitest 3 keeps a worker that is not isolated, and its modules, from one run to the next.
  const keepsWorkers: boolean =
    vitest.version.startsWith('3.') &&
    (!config.isolate || /"isolate":false/.test(JSON.stringify(Reflect.get(config, 'poolOptions'))))
  return keepsWorkers || config.globalSetup.length > 0
}

/** A file can be swapped under a running vitest only if it is a module of the tests, and nothing of the config. */
export function canSwap(projects: Api.TestProject[], paths: string[]): boolean {
  const isModule = (path: string): boolean =>
    projects.some(({ vite }) => vite.moduleGraph.getModulesByFile(path)?.size) &&
    !projects.some(({ vite }) => vite.config.configFileDependencies.includes(path))
  // A plugin that hooks into vitest can do what a global set-up does, such as migrate a database.
  const hooked: boolean = projects.some(({ vite }) =>
    vite.config.plugins.some((plugin) => 'configureVitest' in plugin && !plugin.name.startsWith('vitest:')),
  )
  return !hooked && paths.every(isModule)
}
