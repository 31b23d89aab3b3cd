import { mutationTesting } from '@testlevels/presets/stryker'

// Only a child process runs the entry. The e2e tests see it.
export default mutationTesting({ except: ['src/cli.ts'] })
