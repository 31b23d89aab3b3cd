// By path: turbo would take a dependency of the root for one of every task.
import { postgres } from './internal/presets/src/postgres.ts'
import { testLevels } from './internal/presets/src/vitest.ts'

const globalSetup = ['./packages/upload/test/services/global-setup.ts']

// Every package and level, for `vitest` in the root and for editors.
export default {
  ...testLevels(
    { integration: { globalSetup }, e2e: { globalSetup } },
    {
      defaultLevels: ['*'],
      exclude: [
        // These take minutes, and most install from the registry. `pnpm turbo test:workspace` runs them.
        'tools/acceptance/**',
        // A learner's tests may be half written. `pnpm exercise` runs them.
        'exercises/[0-9]*/**',
      ],
    },
  ),
  plugins: [
    postgres({
      migrate: 'node packages/users/test/migrate.ts && node packages/upload/test/migrate.ts',
      inputs: ['packages/users/migrations', 'packages/upload/migrations', 'internal/service/src/database'],
    }),
  ],
}
