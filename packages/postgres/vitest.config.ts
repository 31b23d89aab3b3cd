import { postgres } from '@testlevels/presets/postgres'
import { testLevels } from '@testlevels/presets/vitest'

// The plugin supplies the server on which these tests start runs of their own.
export default { ...testLevels(), plugins: [postgres()] }
