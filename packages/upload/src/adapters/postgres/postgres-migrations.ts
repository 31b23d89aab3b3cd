import type { Migrations } from '@testlevels/service/database'
import { packageFile } from '../package-file.ts'

export const MIGRATIONS: Migrations = { folder: packageFile('migrations'), table: 'upload_migrations' }
