import { testLevels } from '@testlevels/presets/vitest'

export default testLevels({ e2e: { testTimeout: 600_000, maxConcurrency: 3 } })
