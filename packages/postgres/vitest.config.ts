import { testLevels } from '@testlevels/presets/vitest'

// A mutant must not reach the plugin that serves these tests, so under Stryker that one comes from the build.
const { postgres } = await (process.env.STRYKER_MUTATOR_WORKER
  ? import('@testlevels/presets/postgres')
  : import('./src/plugin.ts'))

// The plugin supplies the server on which these tests start runs of their own.
export default { ...testLevels(), plugins: [postgres()] }
