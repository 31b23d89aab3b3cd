import { testLevels } from '@testlevels/presets/vitest'

export default testLevels()
