import { mutationTesting } from '@testlevels/presets/stryker'

// The entries of the three programs, which only a child process runs.
export default mutationTesting({
  except: ['src/cli.ts', 'src/adapters/sweeper.ts', 'src/adapters/vitest-host.ts'],
})
