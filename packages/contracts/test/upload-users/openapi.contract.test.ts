import { verifyDouble } from '@testlevels/contracts'
import { usersHandlers } from '@testlevels/upload/testing'
import { expect, test } from 'vitest'
import { ORIGIN, USERS_OPENAPI } from './double.ts'
import { startRealUsers } from './real-users.ts'

/** OpenAPI demands some descriptions, so they are emptied and not removed. */
const withoutProse = (key: string, value: unknown) =>
  ['summary', 'description'].includes(key) && typeof value === 'string' ? '' : value

test('the committed OpenAPI document is what the users service publishes of GET /me', async () => {
  const { url } = await startRealUsers()

  const published = JSON.parse(await (await fetch(`${url}/openapi.json`)).text(), withoutProse)

  // upload calls no other route, and new wording or a new version number is no change of contract.
  const used = {
    ...published,
    info: { ...published.info, version: 'any' },
    paths: { '/me': published.paths['/me'] },
  }
  await expect(`${JSON.stringify(used, null, 2)}\n`).toMatchFileSnapshot(USERS_OPENAPI)
})

test("the msw handlers in upload's tests answer with the whole user that the document promises", async () => {
  const handlers = usersHandlers({ url: ORIGIN, tokens: { 'example-token': crypto.randomUUID() } })

  const report = await verifyDouble({ openapi: USERS_OPENAPI, handlers, exact: true, strict: true })

  expect(report.documents).toMatchObject([{ interactions: [{ status: 'passed' }] }])
})
