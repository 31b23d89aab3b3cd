import { bundle } from '@testlevels/presets/tsup'

export default bundle({
  library: ['src/index.ts', 'src/plugin.ts', 'src/server.ts'],
  programs: ['src/plugin/worker-setup.ts'],
})
