import { testLevels } from '@testlevels/presets/vitest'

// These tests wait for installs, which may have to download.
export default testLevels({ e2e: { testTimeout: 600_000, hookTimeout: 600_000 } })
