import { onTestFinished } from 'vitest'
import { type Exit, Program, type ProgramOptions } from './program.ts'

/** Starts `node ...args`, and stops it when the test ends. */
export function startProgram(args: string[], options?: ProgramOptions): Program {
  const program = new Program(args, options)
  onTestFinished(async () => {
    await program.stop()
  })
  return program
}

/** Runs `node ...args` to its end. */
export function runProgram(args: string[], options?: ProgramOptions): Promise<Exit> {
  return startProgram(args, options).exited
}
