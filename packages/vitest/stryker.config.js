import { mutationTesting } from '@testlevels/presets/stryker'

// It loads the build, in the worker of a real run. test/package.e2e.test.ts starts such runs.
export default mutationTesting({ except: ['src/guard.ts'] })
