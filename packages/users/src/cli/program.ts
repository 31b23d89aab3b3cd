import { addServerOptions, addStorageOptions, createProgram } from '@testlevels/http'
import type { Command } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { migrateCommand } from './migrate-command.ts'
import { serveCommand } from './serve-command.ts'

const DATA_DIR = '.data/users'
const PORT = 3001

/** The commands of `users-service`, with their flags and help. */
export function usersProgram(): Command {
  const program: Command = createProgram({
    name: 'users-service',
    description: manifest.description,
    version: manifest.version,
    examples: [
      'users-service serve',
      'users-service serve --port 8080 --data-dir /var/lib/users',
      'DATABASE_URL=postgres://app@localhost/app users-service migrate',
    ],
  })

  addStorageOptions(addServerOptions(program.command('serve'), PORT), DATA_DIR)
    .description('migrate the database, then serve the API until Ctrl-C or SIGTERM')
    .addHelpText(
      'after',
      '\nADMIN_TOKEN is the token for /users. Unset, one is generated and kept in DATA_DIR/admin-token.',
    )
    .action(serveCommand)

  addStorageOptions(program.command('migrate'), DATA_DIR)
    .description('create or upgrade the tables, then exit')
    .action(migrateCommand)

  return program
}
