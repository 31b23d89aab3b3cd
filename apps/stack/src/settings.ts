import { resolve } from 'node:path'
import { parseInteger } from '@testlevels/runtime'

export interface Settings {
  dataDir: string
  port: number
  /** The environment for the programs. */
  env: NodeJS.ProcessEnv
}

// These may be set for another project, and must not lead a demonstration into that project's data.
const NOT_INHERITED =
  /^(HOST|PORT|DATA_DIR|DATABASE_URL|PG[A-Z_]+|REDIS_URL|S3_\w+|USERS_URL|ADMIN_TOKEN|UPLOAD_TOKEN)$/

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const dataDir: string | undefined = env.DATA_DIR?.trim()
  return {
    // npm runs a script in the root; INIT_CWD is where the user typed the command.
    dataDir: dataDir ? resolve(env.INIT_CWD ?? '.', dataDir) : resolve(import.meta.dirname, '../../../.data'),
    port: parseInteger('PORT', env.PORT?.trim() || '3000', 0, 65_535),
    env: Object.fromEntries(Object.entries(env).filter(([name]) => !NOT_INHERITED.test(name))),
  }
}
