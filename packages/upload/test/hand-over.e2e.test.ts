import { testPool } from '@testlevels/service/database/testing'
import { runProgram } from '@testlevels/harness/run-program'
import { expect, onTestFinished, test } from 'vitest'
import { PostgresMetadataStore } from '../src/adapters/postgres/postgres-metadata-store.ts'
import { addImage } from '../src/testing/sample-image.ts'
import { ApiClient } from './program/api-client.ts'
import { CLI, startService } from './program/running-service.ts'
import { startUsersServer } from './services/users-server.ts'

test("a running service shows a user the single owner's images after `hand-over`", async () => {
  const [{ url, pool }, users] = [await testPool(), await startUsersServer()]
  onTestFinished(users.close)
  const image = await addImage(new PostgresMetadataStore(pool).images, 'owner')
  const env = { DATABASE_URL: url, USERS_URL: users.url }
  const service = await startService(env)
  onTestFinished(service.stop)

  const exit = await runProgram([CLI, 'hand-over'], { env: { ...env, USER_TOKEN: 'user-ada' } })

  expect(exit).toMatchObject({ code: 0, stdout: 'images handed to the user user-ada: 1\n' })
  expect((await new ApiClient(service.origin, 'user-ada').call(`/images/${image.id}`)).status).toBe(200)
})
