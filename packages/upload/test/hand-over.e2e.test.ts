import { testPool } from '@testlevels/service/database/testing'
import { runProgram } from '@testlevels/harness/run-program'
import { expect, onTestFinished, test } from 'vitest'
import { PostgresMetadataStore } from '../src/adapters/postgres-metadata-store.ts'
import { sampleImage } from '../src/testing/sample-image.ts'
import { ApiClient } from './api-client.ts'
import { CLI, startService } from './running-service.ts'
import { startUsersServer } from './users-server.ts'

test("warns of the single owner's images once USERS_URL is set, and `hand-over` gives them to a user", async () => {
  const [{ url, pool }, users, image] = [await testPool(), await startUsersServer(), sampleImage()]
  onTestFinished(users.close)
  const { images } = new PostgresMetadataStore(pool)
  await images.reserve(image.id, 'writer-1')
  await images.add('owner', image)
  const env = { DATABASE_URL: url, USERS_URL: users.url }
  const service = await startService(env)
  onTestFinished(service.stop)
  await service.program.waitFor(/upload-service hand-over/, 'stderr')

  const exit = await runProgram([CLI, 'hand-over'], { env: { ...env, USER_TOKEN: 'user-ada' } })

  expect(exit).toMatchObject({ code: 0, stdout: 'images handed to the user user-ada: 1\n' })
  expect((await new ApiClient(service.origin, 'user-ada').call(`/images/${image.id}`)).status).toBe(200)
})
