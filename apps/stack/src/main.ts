import { runMain, stopSignal } from '@testlevels/runtime'
import { startMember } from './member.ts'
import { runStack } from './run-stack.ts'
import { readSettings } from './settings.ts'

await runMain('stack', async () => {
  await runStack(readSettings(process.env), { startMember, output: console, stop: stopSignal() })
  return 0
})
