export interface Output {
  /** Takes a line for stdout. */
  result: (line: string) => void
  /** Takes a line for stderr. */
  message: (line: string) => void
}

/** What a command needs of the process that it runs in. `cli.ts` passes the real ones. */
export interface Context {
  env: NodeJS.ProcessEnv
  output: Output
  signal: AbortSignal
}
