import { CommanderError } from 'commander'
import { type Flags, readFlags } from './flags.ts'
import { requireSupportedNode } from './node-version.ts'

export interface Output {
  writeOut: (text: string) => void
  writeErr: (text: string) => void
}

/** The whole command. Returns the exit code, or rejects with a `UsageError`, which means exit code 2. */
export async function main(args: string[], nodeVersion: string, output: Output): Promise<number> {
  let flags: Flags
  try {
    flags = readFlags(args, output)
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    return error.exitCode === 0 ? 0 : 2
  }
  requireSupportedNode(nodeVersion)
  // Loaded only now, so that --help is quick.
  const { verifyCommand } = await import('./verify-command.ts')
  return verifyCommand(flags, output.writeOut)
}
