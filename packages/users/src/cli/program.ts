import {
  addServerOptions,
  addStorageOptions,
  createProgram,
  parseHttpUrl,
  setting,
} from '@testlevels/service/http'
import type { Command } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { addUserCommand } from './add-user-command.ts'

const DATA_DIR = '.data/users'
const PORT = 3001

/** The commands of `users-service`, with their flags and help. Those that need a database are imported on demand. */
export function usersProgram(): Command {
  const program: Command = createProgram({
    name: 'users-service',
    description: manifest.description,
    version: manifest.version,
    examples: [
      'users-service serve',
      'users-service serve --port 8080 --data-dir /var/lib/users',
      'users-service add-user --name "Ada Lovelace" --email ada@example.com',
      'DATABASE_URL=postgres://app@localhost/app users-service migrate',
    ],
  })

  addStorageOptions(addServerOptions(program.command('serve'), PORT), DATA_DIR)
    .description('migrate the database, then serve the API until Ctrl-C or SIGTERM')
    .addHelpText(
      'after',
      '\nADMIN_TOKEN is the token for /users. Unset, one is generated and kept in DATA_DIR/admin-token.',
    )
    .action(async (options) => (await import('./serve-command.ts')).serveCommand(options))

  addStorageOptions(program.command('migrate'), DATA_DIR)
    .description('create or upgrade the tables, then exit')
    .action(async (options) => (await import('./migrate-command.ts')).migrateCommand(options))

  program
    .command('add-user')
    .description("create a user in a running service, and print the user's token")
    .requiredOption('--name <name>', "the user's name")
    .requiredOption('--email <email>', "the user's email")
    .addOption(
      setting('--url <url>', 'USERS_URL', 'the service', parseHttpUrl).default(`http://127.0.0.1:${PORT}`),
    )
    .addOption(setting('--data-dir <folder>', 'DATA_DIR', "the service's folder").default(DATA_DIR))
    .addHelpText('after', '\nThe admin token is ADMIN_TOKEN, or else the one in DATA_DIR/admin-token.')
    .action(addUserCommand)

  return program
}
