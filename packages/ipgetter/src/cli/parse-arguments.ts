import { parseInteger, UsageError, withoutSecrets } from '@testlevels/runtime'
import { Command, CommanderError } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { type GetFlags, type GetSettings, readGetSettings } from './get-settings.ts'
import { GET_HELP, SERVE_HELP } from './help.ts'

export interface ServeSettings {
  command: 'serve'
  host: string
  port: number
  trustProxy: boolean
}

/** What the user asked for. `print` is the answer to --help and --version. */
export type Settings = GetSettings | ServeSettings | { command: 'print'; text: string }

/** Reads the command line, or throws a `UsageError`. It does nothing else, so a unit test can call it. */
export function parseArguments(args: readonly string[]): Settings {
  let settings: Settings | undefined
  let text = ''

  const program: Command = new Command('ipgetter')
    .description('Print your public IP address, or keep it in a file.')
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ writeOut: (output) => void (text += output), writeErr: () => {} })
    .enablePositionalOptions()
    .helpCommand(true)
    .argument('[file]', 'write the address here when it has changed, instead of printing it')
    .option('-4, --ipv4', 'connect over IPv4, and accept only an IPv4 address')
    .option('-6, --ipv6', 'connect over IPv6, and accept only an IPv6 address')
    .option('--provider <url>', 'ask this URL, not ipify, icanhazip and Cloudflare; repeatable', collect)
    .option('--timeout <duration>', 'the limit for the whole job, --on-change included', '5s')
    .option('--agree <n>', 'how many providers must give the same address', '1')
    .option('--json', 'print {"ip","family","previous","changed"}')
    .option('--watch <interval>', 'check again at this interval, until stopped')
    .option('--on-change <command>', 'run this for a new address, with IPGETTER_NEW_IP and IPGETTER_OLD_IP')
    .addHelpText('after', GET_HELP)
    .action((file: string | undefined, flags: GetFlags) => void (settings = readGetSettings(file, flags)))

  program
    .command('serve')
    .description('Tell callers their address, as ipify does.')
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option('--port <port>', 'the port to listen on; 0 takes any free one', '8080')
    .option('--trust-proxy', 'take the caller from the last entry of X-Forwarded-For', false)
    .addHelpText('after', SERVE_HELP)
    .action(({ host, port, trustProxy }: { host: string; port: string; trustProxy: boolean }) => {
      if (args[0] !== 'serve')
        throw new UsageError('serve comes first; for a file of that name, write ./serve')
      // Node takes an empty host, as from an unset variable, to mean every interface.
      if (host.trim() === '') throw new UsageError('--host takes an address or a name, not ""')
      settings = { command: 'serve', host, port: parseInteger('--port', port, 0, 65_535), trustProxy }
    })

  try {
    program.parse(args, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    if (error.exitCode !== 0) throw usageError(error, args)
  }
  return settings ?? { command: 'print', text }
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

function usageError({ code, message }: CommanderError, args: readonly string[]): UsageError {
  if (code === 'commander.help') return new UsageError('the only command is serve\nTry ipgetter --help')
  // commander quotes what it did not understand, and that may be a URL with a password.
  const safe: string = args.reduce((text, arg) => text.replaceAll(arg, () => withoutSecrets(arg)), message)
  return new UsageError(`${safe.replace('error: ', '')}\nTry ipgetter --help`)
}
