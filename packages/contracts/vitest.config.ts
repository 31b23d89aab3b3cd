import { testLevels } from '@testlevels/presets/vitest'
import type { Plugin } from 'vitest/config'

// Beside its `test` task, turbo runs a task for each pact, so that an edit to a program repeats only that program's pact.
const task: string | undefined = process.env.TURBO_HASH && process.env.npm_lifecycle_event
const PACT_TESTS = [
  'test/{start-here,public-ipify}*.contract.test.ts',
  'test/upload-users/**/*.contract.test.ts',
]

// Only the tests of upload's pact use a database.
const plugins: Plugin[] = []
if (task !== 'test' && task !== 'pact:ipgetter-ipify') {
  const { postgres } = await import('@testlevels/presets/postgres')
  // The plugin changes no code, so the tasks can still share vitest's cache of compiled modules.
  plugins.push({ ...postgres(), api: { vitest: { ignoreFsModuleCache: true } } })
}

export default { ...testLevels({}, { exclude: task === 'test' ? PACT_TESTS : [] }), plugins }
