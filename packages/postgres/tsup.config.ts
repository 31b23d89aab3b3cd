import { bundle } from '@testlevels/presets/tsup'

export default bundle({
  library: ['src/index.ts', 'src/plugin.ts', 'src/server.ts'],
  programs: ['src/adapters/vitest/setup.ts'],
})
