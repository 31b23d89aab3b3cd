import { bundle } from '@testlevels/presets/tsup'

export default bundle(
  { library: ['src/index.ts'], programs: ['src/cli.ts'] },
  {
    // Named one by one, because the last two are started as programs by these names.
    entry: {
      index: 'src/index.ts',
      cli: 'src/cli.ts',
      'vitest-host': 'src/adapters/vitest-host.ts',
      sweeper: 'src/adapters/sweeper.ts',
    },
  },
)
