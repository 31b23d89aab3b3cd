import { join } from 'node:path'
import { type ProviderState, verifyDouble } from '@testlevels/contracts'
import { serveHttp } from '@testlevels/harness/loopback'
import { runProgram } from '@testlevels/harness/run-program'
import { UnavailableError, UsersClient } from '@testlevels/upload'
import { usersHandlers } from '@testlevels/upload/testing'
import { getResponse, http } from 'msw'
import { setupServer } from 'msw/node'
import { expect, onTestFinished, test } from 'vitest'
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
  const url = await serveHttp((request, response) => {
    // msw would not see a request on a connection that was open before it started.
    response.setHeader('connection', 'close')
    void fetch(real.url + request.url, { headers: { authorization: `Bearer ${token}` } })
      .then(withIdRenamed)
      .then(async (answer) => response.setHeader('content-type', 'application/json').end(await answer.text()))
  })
  return { url, token }
}

/** The verifier prints its failures. This one is meant, so a process of its own keeps it out of a green run. */
function verifyProvider(url: string) {
  const script = `
    import { Verifier } from '@pact-foundation/pact-core'
    await new Verifier(${JSON.stringify({ providerBaseUrl: url, pactUrls: [PACT] })}).verify()`
  const env = { PACT_DESCRIPTION: 'a request with a good token', PACT_DO_NOT_TRACK: 'true' }
  return runProgram(['--input-type=module', '--eval', script], { cwd: import.meta.dirname, env })
}

test('when the service renames a field, the client breaks and the contract fails, but a stub test stays green', async () => {
  const { url, token } = await startDriftedUsers()
  const identify = () => new UsersClient({ url }).identify(token)

  await expect(identify()).rejects.toThrow(UnavailableError)
  expect(await verifyProvider(url)).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('missing the following keys: id'),
  })

  const network = setupServer(...usersHandlers({ url, tokens: { [token]: 'ada' } }))
  network.listen({ onUnhandledFrame: 'error' })
  onTestFinished(() => network.close())

  expect(await identify()).toBe('ada')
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
