import { mutationTesting } from '@testlevels/presets/stryker'

export default mutationTesting([
  'src/options.ts',
  'src/server/{clone-strategy,database-url,names,role}.ts',
  'src/migrations/{hash,migration-error,migration-order,split-sql}.ts',
  'src/pool/{database-pool,kept-databases}.ts',
  'src/restore/wal-pages.ts',
  'src/plugin/reset-until-clean.ts',
])
