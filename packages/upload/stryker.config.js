import { mutationTesting } from '@testlevels/presets/stryker'

// The entries of the program, the HEIC thread and the page. Each only calls a function that is mutated.
export default mutationTesting({
  except: ['src/cli.ts', 'src/adapters/imaging/heic-worker.ts', 'page/app.ts'],
})
