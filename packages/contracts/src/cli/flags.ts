import { Command } from 'commander'
import manifest from '../../package.json' with { type: 'json' }

export interface Flags {
  files: string[]
  handlers: string
  origin?: string
  strict?: boolean
}

const EXAMPLES = `
The module, JavaScript or TypeScript, default-exports an array of msw handlers, or a function that
takes an interaction's provider states ({ name, params }[]) and returns one.

Examples:
  verify-double pacts/*.json --handlers src/mocks/handlers.ts
  verify-double pacts/web-users.json --handlers mocks.js --origin https://users.example.com --strict

Exit codes: 0 the handlers match, 1 they do not, 2 wrong usage or nothing to check.`

/** Reads the command line. For `--help`, `--version` and wrong usage it prints, and ends the process. */
export function readFlags(): Flags {
  const command: Command = new Command('verify-double')
    .description("Checks msw handlers against pact files, with Pact's own verifier.")
    .version(manifest.version)
    .argument('<pact.json...>', 'pact files, V2 to V4')
    .requiredOption('--handlers <module>', 'the module that exports the handlers')
    .option('--origin <URL>', 'the origin that the handlers expect; relative paths need none')
    .option('--strict', 'also fail on handlers that no interaction reaches')
    .addHelpText('after', EXAMPLES)
    .showHelpAfterError('See verify-double --help.')
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
    .parse()
  return { ...command.opts<Flags>(), files: command.args }
}
