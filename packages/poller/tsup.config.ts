import { bundle } from '@testlevels/presets/tsup'

// One file for each entry: every further file that `poller wait` loads adds to its start-up time.
export default bundle(
  { library: ['src/index.ts', 'src/testing.ts'], programs: ['src/cli.ts'] },
  { splitting: false },
)
