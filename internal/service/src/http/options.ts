import { parseInteger, UsageError } from '@testlevels/runtime'
import { type Command, Option } from 'commander'

export interface StorageOptions {
  databaseUrl?: string
  dataDir: string
}

export interface ServerOptions {
  host: string
  port: number
}

/**
 * A flag that can also be given as a variable. `parse` gets the trimmed text, and both names for its errors.
 *
 * @example
 * command.addOption(
 *   setting('--workers <n>', 'WORKERS', 'how many', (name, text) => parseInteger(name, text, 1, 8)).default(2),
 * )
 */
export function setting(
  flags: string,
  variable: string,
  description: string,
  parse: (name: string, text: string) => unknown = (_name, text) => text,
): Option {
  const option: Option = new Option(flags, description).env(variable)
  const name = `${option.long} (${variable})`
  return option.argParser((text) => {
    if (text.trim() === '') throw new UsageError(`${name} needs a value`)
    return parse(name, text.trim())
  })
}

/** Adds `--database-url` and `--data-dir`, which the action gets as `StorageOptions`. */
export function addStorageOptions(command: Command, defaultDataDir: string): Command {
  return command
    .addOption(
      setting(
        '--database-url <url>',
        'DATABASE_URL',
        'a Postgres server; without it, an embedded one',
        parseDatabaseUrl,
      ),
    )
    .addOption(
      setting('--data-dir <folder>', 'DATA_DIR', 'where data and secrets are kept').default(defaultDataDir),
    )
}

/** Adds `--host` and `--port`, which the action gets as `ServerOptions`. */
export function addServerOptions(command: Command, defaultPort: number): Command {
  const parsePort = (name: string, text: string): number => parseInteger(name, text, 0, 65_535)
  return command
    .addOption(setting('--host <address>', 'HOST', 'the address to listen on').default('127.0.0.1'))
    .addOption(
      setting('--port <number>', 'PORT', 'the port; 0 for any free one', parsePort).default(defaultPort),
    )
}

/** For `setting`. Its message does not show the value, which may hold a password. */
export function parseHttpUrl(name: string, text: string): string {
  const url: URL | null = URL.parse(text)
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return text
  throw new UsageError(`${name} takes a URL such as http://host:port, with no user name or password`)
}

function parseDatabaseUrl(name: string, text: string): string {
  if (/^postgres(ql)?:\/\//.test(text)) return text
  // The value is not shown, for it may hold a password.
  throw new UsageError(`${name} takes a URL such as postgres://user:password@host:5432/database`)
}
