import { runMain, stopSignal } from '@testlevels/runtime'
import { startChild } from './child.ts'
import { runStack } from './run-stack.ts'
import { readSettings } from './settings.ts'

await runMain('stack', async () => {
  await runStack(readSettings(process.env), { startChild, output: console, stop: stopSignal() })
  return 0
})
