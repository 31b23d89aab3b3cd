import { testLevels } from '@testlevels/presets/vitest'

const globalSetup = ['@testlevels/database/global-setup', './test/services/global-setup.ts']

export default testLevels({ integration: { globalSetup }, e2e: { globalSetup } })
