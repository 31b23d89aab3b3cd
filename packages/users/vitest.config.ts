import { postgres } from '@testlevels/presets/postgres'
import { testLevels } from '@testlevels/presets/vitest'

export default {
  ...testLevels(),
  plugins: [
    postgres({
      migrate: 'node test/migrate.ts',
      inputs: ['migrations', '../../internal/service/src/database'],
    }),
  ],
}
