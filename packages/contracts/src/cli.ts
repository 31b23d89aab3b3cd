#!/usr/bin/env node
import { printable, runMain, UsageError } from '@testlevels/cli'
import { Command } from 'commander'
import manifest from '../package.json' with { type: 'json' }
import type { Handlers } from './core/handlers.ts'

interface Flags {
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

async function main(): Promise<number> {
  // npm only warns about `engines`, and on an older Node.js right handlers would be reported as wrong.
  const oldest: string = manifest.engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    throw new UsageError(`Node.js ${oldest} or later is needed, and this is ${process.versions.node}`)
  }

  // Loaded only now, so that --help is quick.
  const { loadHandlers } = await import('./adapters/handlers-module.ts')
  const { formatReport } = await import('./core/format-report.ts')
  const { DriftError, verifyDouble } = await import('./index.ts')

  const { handlers: file, origin, strict } = command.opts<Flags>()
  const handlers: Handlers = await loadHandlers(file)
  try {
    console.log(formatReport(await verifyDouble({ pacts: command.args, handlers, origin, strict })))
    return 0
  } catch (error) {
    if (!(error instanceof DriftError)) throw error
    console.log(formatReport(error.report, strict))
    return 1
  }
}

// The handlers run in this process. They can throw from a timer, and can call `process.exit(0)`.
let isFinished = false
process.on('uncaughtException', (error) => {
  console.error(`verify-double: uncaught ${printable(String(error))}`)
  process.exit(1)
})
process.on('exit', () => {
  if (isFinished) return
  console.error('verify-double: stopped before the check was finished')
  process.exitCode = 1
})
// A reader that has seen enough, such as `head`, changes nothing about the result.
process.stdout.on('error', () => {})

await runMain('verify-double', main)
isFinished = true

// They can also leave timers running, so the process is ended, once its output is out.
for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done))
process.exit()
