import type { Clock } from '@testlevels/runtime'
import type { Resolve } from '../adapters/socket-lookup.ts'

export interface Output {
  /** Takes a line for stdout. */
  result: (line: string) => void
  /** Takes a line for stderr. */
  message: (line: string) => void
}

/** What a test replaces. `cli.ts` passes the system's clock and resolver. */
export interface Dependencies {
  clock: Clock
  resolve: Resolve
}

/** What a command needs of the process that it runs in. */
export interface Context extends Dependencies {
  env: NodeJS.ProcessEnv
  output: Output
  signal: AbortSignal
}
