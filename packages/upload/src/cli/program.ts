import { addStorageOptions, createProgram } from '@testlevels/service/http'
import type { Command } from 'commander'
import manifest from '../../package.json' with { type: 'json' }
import { handOverCommand, migrateCommand, sweepCommand } from './maintenance-commands.ts'
import {
  addServeSettings,
  addStoreSettings,
  DATA_DIR,
  type ServeSettings,
  usersUrlSetting,
} from './settings.ts'

/** The commands and their flags. `catchSignals` returns the signal that stops `serve`. */
export function createUploadProgram(catchSignals: () => AbortSignal): Command {
  const program: Command = createProgram({
    name: 'upload-service',
    description: manifest.description,
    version: manifest.version,
    examples: [
      'upload-service serve',
      'upload-service serve --users-url http://127.0.0.1:3001 --max-bytes 10000000',
      'DATABASE_URL=postgres://app@localhost/app upload-service migrate',
      'upload-service sweep --data-dir /var/lib/upload',
      'USER_TOKEN=usr_... upload-service hand-over --users-url http://127.0.0.1:3001',
    ],
  })

  addServeSettings(program.command('serve'))
    .description('migrate the database, then serve the API and the page until Ctrl-C or SIGTERM')
    .addHelpText(
      'after',
      `
Without USERS_URL there is one owner, whose token is UPLOAD_TOKEN. Unset, one is generated and kept
in DATA_DIR/upload-token. S3 takes its keys from AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.`,
    )
    // Imported on demand, because no other command needs sharp.
    .action(async (settings: ServeSettings) => {
      const { serveCommand } = await import('./serve-command.ts')
      await serveCommand(settings, catchSignals)
    })

  addStorageOptions(program.command('migrate'), DATA_DIR)
    .description('create or upgrade the tables, then exit')
    .action(migrateCommand)

  addStoreSettings(program.command('sweep'))
    .description('remove what a crash or an outage left behind; safe while the service runs')
    .action(sweepCommand)

  addStorageOptions(program.command('hand-over'), DATA_DIR)
    .description('give a user the images that were uploaded without USERS_URL; safe while the service runs')
    .addOption(usersUrlSetting().makeOptionMandatory())
    .addHelpText('after', '\nUSER_TOKEN is a token of the user who gets the images.')
    .action(handOverCommand)

  return program
}
