import { testLevels } from '@testlevels/presets/vitest'

const globalSetup = ['@testlevels/database/global-setup']

export default testLevels({ integration: { globalSetup }, e2e: { globalSetup } })
