import { testLevels } from '@testlevels/presets/vitest'

const POSTGRES = './internal/database/src/testing/global-setup.ts'
const REDIS_AND_S3 = './packages/upload/test/services/global-setup.ts'

// Every package and level, for `vitest` in the root and for editors.
export default testLevels(
  {
    integration: { globalSetup: [POSTGRES, REDIS_AND_S3] },
    contract: { globalSetup: [POSTGRES] },
    e2e: { globalSetup: [POSTGRES, REDIS_AND_S3] },
  },
  // These install from the registry and take minutes. `pnpm turbo test:workspace` runs them.
  { exclude: ['tools/{matrix,release,trials}/test/**'] },
)
