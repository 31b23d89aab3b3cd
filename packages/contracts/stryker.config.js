import { mutationTesting } from '@testlevels/presets/stryker'

// Each of these takes over the process that runs it. cli.e2e.test.ts sees the first two, and
// pact-verifier.integration.test.ts the last.
export default mutationTesting({
  except: ['src/cli.ts', 'src/cli/exit.ts', 'src/adapters/verifier-process.ts'],
})
