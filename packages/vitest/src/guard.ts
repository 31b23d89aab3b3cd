// vitest runs this before it imports each test file: `setupFiles: ['@testlevels/vitest/guard']`.
import * as vitest from 'vitest'
import { currentFile } from './guard/current-file.ts'
import { GUARD, slot } from './guard/guard-slot.ts'

// In browser mode there is no Node.js to guard.
if (globalThis.process?.versions?.node) {
  // Without Vite's module runner, vitest adds a query to the URL of a set-up file.
  const extension: string = process.getBuiltinModule('node:path').extname(import.meta.url.replace(/\?.*/, ''))
  // vitest transforms what a set-up file imports, in every worker. Node's own `require` is much quicker.
  const load: NodeJS.Require = process.getBuiltinModule('node:module').createRequire(import.meta.url)
  const { Guard }: typeof import('./guard/worker-guard.ts') = load(`./guard/worker-guard${extension}`)

  slot[GUARD] ??= new Guard()
  const file: vitest.RunnerTestFile | undefined = currentFile(vitest, globalThis)
  if (file) slot[GUARD].guardFile(file, vitest.beforeAll)
}
