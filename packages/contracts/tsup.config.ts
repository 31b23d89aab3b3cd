import { bundle } from '@testlevels/presets/tsup'

// The verifier's process must lie beside the code that starts it, and tsup puts that at the top of dist/.
export default bundle(
  { library: ['src/index.ts'], programs: [] },
  {
    entry: {
      index: 'src/index.ts',
      cli: 'src/cli.ts',
      'verifier-process': 'src/pact/verifier-process.ts',
    },
  },
)
