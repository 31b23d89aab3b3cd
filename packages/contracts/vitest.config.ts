import { testLevels } from '@testlevels/presets/vitest'

export default testLevels({ contract: { globalSetup: ['@testlevels/database/global-setup'] } })
