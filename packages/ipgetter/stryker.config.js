import { mutationTesting } from '@testlevels/presets/stryker'

// Only a child process runs cli.ts, which passes the real process to `main`.
export default mutationTesting({ except: ['src/cli.ts'] })
