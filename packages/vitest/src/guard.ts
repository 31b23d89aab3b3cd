// vitest runs this before it imports each test file: `setupFiles: ['@testlevels/vitest/guard']`.
import { beforeAll } from 'vitest'
import { GUARD, slot } from './adapters/guard-slot.ts'

// In browser mode there is no Node.js to guard.
if (globalThis.process?.versions?.node) {
  // vitest transforms a set-up file and sends it to every worker. Node loads the bulk of the guard much quicker.
  const load: NodeJS.Require = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  const { Guard }: typeof import('./adapters/worker-guard.ts') = load(
    `./adapters/worker-guard.${import.meta.url.endsWith('.ts') ? 'ts' : 'js'}`,
  )

  slot[GUARD] ??= new Guard()
  // While set-up files run, the worker's current task is the test file.
  slot[GUARD].guardFile(Reflect.get(globalThis, '__vitest_worker__').current, beforeAll)
}
