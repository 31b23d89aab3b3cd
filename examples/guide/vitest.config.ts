import { postgres } from '@testlevels/presets/postgres'
import { testLevels } from '@testlevels/presets/vitest'

export default { ...testLevels(), plugins: [postgres()] }
