import { bundle } from '../../internal/presets/src/tsup.ts'

// The presets depend on this package, so it reaches them by path: a dependency back would make a cycle.
// vitest loads the guard for every test file, and one file loads quicker than several chunks.
export default bundle(
  { library: ['src/index.ts', 'src/allow.ts', 'src/guard.ts', 'src/reporter.ts'], programs: [] },
  { splitting: false },
)
