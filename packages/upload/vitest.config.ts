import { postgres } from '@testlevels/presets/postgres'
import { testLevels } from '@testlevels/presets/vitest'

const globalSetup = ['./test/services/global-setup.ts']

export default {
  ...testLevels({ integration: { globalSetup }, e2e: { globalSetup } }),
  plugins: [
    postgres({
      migrate: 'node test/migrate.ts',
      inputs: ['migrations', '../../internal/service/src/database'],
    }),
  ],
}
