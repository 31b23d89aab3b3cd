import { readdir } from 'node:fs/promises'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { startPactVerifier } from './pact-verifier.ts'

const PACT = JSON.stringify({
  consumer: { name: 'web' },
  provider: { name: 'api' },
  interactions: [
    { description: 'a request', request: { method: 'GET', path: '/' }, response: { status: 204 } },
  ],
})

/** Replays the pact against a right answer, and returns the mismatches. */
function replayWith(env: NodeJS.ProcessEnv) {
  const { replay, stop } = startPactVerifier(env, 60_000)
  return replay(PACT, async () => ({ status: 204, headers: new Headers(), body: new Uint8Array() })).finally(
    stop,
  )
}

test("ignores the environment's proxies, and Pact's broker and filters", async () => {
  const received: unknown[] = []
  const proxy = await serveHttp((request, response) => response.end(String(received.push(request.url))))

  const mismatches = await replayWith({
    HTTP_PROXY: proxy,
    https_proxy: proxy,
    ALL_PROXY: proxy,
    PACT_BROKER_BASE_URL: proxy,
    PACT_DESCRIPTION: 'another',
  })

  expect(mismatches).toEqual([])
  expect(received).toEqual([])
})

test('leaves no temporary file', async () => {
  const TMPDIR = await scratchFolder()

  await replayWith({ TMPDIR })

  expect(await readdir(TMPDIR)).toEqual([])
})
