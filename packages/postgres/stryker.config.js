import { mutationTesting } from '@testlevels/presets/stryker'

// Only the worker of a real run loads these two. test/plugin.e2e.test.ts starts such runs.
export default mutationTesting({ except: ['src/adapters/vitest/{setup,before-fixtures}.ts'] })
