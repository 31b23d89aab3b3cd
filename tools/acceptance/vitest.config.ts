import { availableParallelism } from 'node:os'
import { testLevels } from '@testlevels/presets/vitest'
import { mergeConfig } from 'vitest/config'

// These tests wait for installs, which may have to download.
export default mergeConfig(
  testLevels({
    e2e: { testTimeout: 600_000, hookTimeout: 600_000 },
  }),
  // With a worker to spare, the longest file does not start last and end alone.
  { test: { maxWorkers: availableParallelism() + 1 } },
)
