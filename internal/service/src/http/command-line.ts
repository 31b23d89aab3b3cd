import { runMain } from '@testlevels/runtime'
import { Command, CommanderError } from 'commander'

export interface ProgramDescription {
  name: string
  description: string
  version: string
  /** Lines for the end of every `--help`. */
  examples: string[]
}

/** A commander program with `--help` and `--version`. Add its commands with `.command()`. */
export function createProgram({ name, description, version, examples }: ProgramDescription): Command {
  return new Command(name)
    .description(description)
    .version(version)
    .addHelpText('afterAll', ['\nExamples:', ...examples].join('\n  '))
    .showHelpAfterError('(--help shows the usage)')
    .exitOverride()
}

/** Runs the command that the process was called with. Exit code 0: done; 1: failed; 2: wrong usage. */
export function runCommandLine(program: Command, argv: string[] = process.argv): Promise<void> {
  // Compose files and CI pass a variable that has no value as an empty one. Commander would take it as given.
  for (const { envVar } of program.commands.flatMap((command) => command.options)) {
    if (envVar && process.env[envVar]?.trim() === '') delete process.env[envVar]
  }
  return runMain(program.name(), async () => {
    try {
      await program.parseAsync(argv)
      return 0
    } catch (error) {
      if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
      throw error
    }
  })
}
