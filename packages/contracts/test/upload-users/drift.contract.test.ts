import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { serveHttp } from '@testlevels/harness/loopback'
import { UnavailableError, UsersClient } from '@testlevels/upload'
import { usersHandlers } from '@testlevels/upload/testing'
import { getResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
import { startPactVerifier } from '../../src/adapters/pact-verifier.ts'
import { parsePact } from '../../src/core/pact.ts'
import { type ProviderState, verifyDouble } from '../../src/index.ts'
import handlersFor, { ORIGIN } from './double.ts'
import { startRealUsers } from './real-users.ts'

// The lesson of docs/drift.md. The patches in drifts/ rename the field in the source; to spare a build,
// these tests rename it in the answer, on its way out.

const PACT = join(import.meta.dirname, '../../pacts/upload-users.json')

async function withIdRenamed(response: Response) {
  return new Response((await response.text()).replace('"id":', '"userId":'), response)
}

/** The real users service, behind a proxy that renames the field, and the token of a user that it knows. */
async function startDriftedUsers() {
  const real = await startRealUsers()
  const { token } = await real.createUser()
  const askReal = async (path = '') =>
    withIdRenamed(await fetch(real.url + path, { headers: { authorization: `Bearer ${token}` } }))
  const url = await serveHttp((request, response) => {
    void askReal(request.url).then(async (answer) => response.end(await answer.text()))
  })
  return { url, token, askReal }
}

test('when the service renames a field, the client breaks, and a stub test of the same call stays green', async () => {
  const { url, token } = await startDriftedUsers()
  const identify = () => new UsersClient({ url }).identify(token)
  await expect(identify()).rejects.toThrow(UnavailableError)

  const network = setupServer(...usersHandlers({ url, tokens: { [token]: 'ada' } }))
  network.listen({ onUnhandledFrame: 'error' })
  onTestFinished(() => network.close())

  expect(await identify()).toBe('ada')
})

test('when the service renames a field, the contract fails', async () => {
  const { askReal } = await startDriftedUsers()
  const { interactions } = parsePact(PACT, await readFile(PACT))
  const { check } = interactions.find(({ description }) => description === 'a request with a good token')!
  // The same verifier as in provider.contract.test.ts, but silent: this failure is meant.
  const { replay, stop } = startPactVerifier(process.env, 60_000)
  onTestFinished(stop)

  const mismatches = await replay((check as { pact: string }).pact, async ({ path }) => {
    const answer = await askReal(path)
    return { status: answer.status, headers: answer.headers, body: await answer.bytes() }
  })

  expect(mismatches).toMatchObject([{ place: 'body $.id', problem: 'the field is missing' }])
})

test('when the double renames a field and the service stays put, the contract fails', async () => {
  const drifted = (states: ProviderState[]) => [
    http.get(`${ORIGIN}/me`, async ({ request }) =>
      withIdRenamed((await getResponse(handlersFor(states), request))!),
    ),
  ]

  const verification = verifyDouble({ pacts: [PACT], handlers: drifted, origin: ORIGIN })

  await expect(verification).rejects.toThrow(
    /FAIL +a request with a good token.*\n +body \$\.id: the field is missing/,
  )
})
