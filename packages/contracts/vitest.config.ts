import { postgres } from '@testlevels/presets/postgres'
import { testLevels } from '@testlevels/presets/vitest'

// Beside its `test` task, turbo runs a task for each pact, so that an edit to a program repeats only that program's pact.
const PACT_TESTS = [
  'test/{start-here,public-ipify}*.contract.test.ts',
  'test/upload-users/**/*.contract.test.ts',
]
const { TURBO_HASH, npm_lifecycle_event: task } = process.env
const exclude: string[] = TURBO_HASH && task === 'test' ? PACT_TESTS : []

export default { ...testLevels({}, { exclude }), plugins: [postgres()] }
