#!/usr/bin/env node
import { runThenExit } from './cli/exit.ts'
import { type Flags, readFlags } from './cli/flags.ts'
import { requireSupportedNode } from './cli/node-version.ts'

const flags: Flags = readFlags()

await runThenExit(async () => {
  requireSupportedNode()
  // Loaded only now, so that --help is quick.
  const { verifyCommand } = await import('./cli/verify-command.ts')
  return verifyCommand(flags)
})
