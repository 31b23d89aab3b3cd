import { join } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { findSecret, readSecret } from '@testlevels/service/http'
import { AdminClient } from '../adapters/admin-client.ts'
import type { NewUser } from '../core/user.ts'

export interface AddUserOptions extends NewUser {
  url: string
  dataDir: string
}

export async function addUserCommand({ name, email, url, dataDir }: AddUserOptions): Promise<void> {
  const file: string = join(dataDir, 'admin-token')
  const adminToken: string | undefined =
    readSecret('ADMIN_TOKEN', process.env.ADMIN_TOKEN) ?? (await findSecret('ADMIN_TOKEN', file))
  if (!adminToken) {
    throw new UsageError(
      `There is no admin token in ${file}. Set ADMIN_TOKEN, or give the service's --data-dir.`,
    )
  }
  console.log(await new AdminClient(url, adminToken).addUser({ name, email }))
}
