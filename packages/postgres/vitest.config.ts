import { testLevels } from '@testlevels/presets/vitest'
import { postgres } from './src/plugin.ts'

// The plugin supplies the server on which these tests start runs of their own.
export default { ...testLevels(), plugins: [postgres()] }
