import {
  commonTokens,
  declareFactoryPlugin,
  type Injector,
  PluginKind,
  type PluginContext,
  tokens,
} from '@stryker-mutator/api/plugin'
import { strykerPlugins as vitestPlugins } from '@stryker-mutator/vitest-runner'
import { type VitestRunner, WarmRunner } from './warm-runner.ts'

export { strykerValidationSchema } from '@stryker-mutator/vitest-runner'

function warmRunner(injector: Injector<PluginContext>): WarmRunner {
  const [vitest] = vitestPlugins
  if (!vitest) throw new Error('@stryker-mutator/vitest-runner no longer exports its runner.')
  // Its `ctx` is private in the types alone.
  return new WarmRunner(injector.injectFunction(vitest.factory) as unknown as VitestRunner)
}
warmRunner.inject = tokens(commonTokens.injector)

export const strykerPlugins: unknown[] = [
  declareFactoryPlugin(PluginKind.TestRunner, 'warm-vitest', warmRunner),
]
