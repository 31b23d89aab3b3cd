import { testLevels } from '@testlevels/presets/vitest'

// Only the grader's tests. A learner's may be half written, and `pnpm exercise` runs those.
export default testLevels({}, { exclude: ['[0-9]*/**'] })
