import { bundle } from '@testlevels/presets/tsup'

export default bundle(
  { library: ['src/index.ts'], programs: ['src/cli.ts'] },
  {
    // Named one by one, because the last two are started as programs by these names.
    entry: {
      index: 'src/index.ts',
      cli: 'src/cli.ts',
      'vitest-child': 'src/runner/vitest-child.ts',
      sweeper: 'src/runner/sweeper.ts',
    },
  },
)
