import { testLevels } from '@testlevels/presets/vitest'

export default testLevels({ integration: { globalSetup: ['@testlevels/database/global-setup'] } })
