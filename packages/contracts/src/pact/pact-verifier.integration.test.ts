import { once } from 'node:events'
import { readdir } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { serveHttp } from '@testlevels/harness/loopback'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, onTestFinished, test } from 'vitest'
import { childProcesses } from '../../test/child-processes.ts'
import { startPactVerifier } from './pact-verifier.ts'

const PACT = JSON.stringify({
  consumer: { name: 'web' },
  provider: { name: 'api' },
  interactions: [
    { description: 'a request', request: { method: 'GET', path: '/' }, response: { status: 204 } },
  ],
})

const rightAnswer = async () => ({ status: 204, headers: new Headers(), body: new Uint8Array() })

/** Replays the pact against a right answer, and returns the mismatches. */
function replayWith(env: NodeJS.ProcessEnv) {
  const { replay, stop } = startPactVerifier(env, 60_000)
  return replay(PACT, rightAnswer).finally(stop)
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

test('leaves no temporary file when it is stopped in the middle of a replay', async () => {
  const TMPDIR = await scratchFolder()
  const { replay, stop } = startPactVerifier({ TMPDIR }, 60_000)

  await expect(replay(PACT, () => stop().then(rightAnswer))).rejects.toThrow('stopped unexpectedly')

  expect(await readdir(TMPDIR)).toEqual([])
})

test('waits longer than the handlers may take, so that their limit is the one reported', async () => {
  const { replay, stop } = startPactVerifier({}, 1)
  onTestFinished(stop)

  expect(await replay(PACT, () => sleep(50).then(rightAnswer))).toEqual([])
})

test('says why it could not run', async () => {
  const TMPDIR = `${await scratchFolder()}/missing`

  await expect(replayWith({ TMPDIR })).rejects.toThrow("Pact's verifier failed: ENOENT")
})

test('quotes the end of the output of a verifier that crashed', async () => {
  const children = childProcesses()
  const { replay } = startPactVerifier({}, 60_000)

  for (const text of ['.'.repeat(3000), 'out of memory\n']) children[0]!.stderr!.emit('data', text)
  children[0]!.kill('SIGKILL')

  await expect(replay(PACT, rightAnswer)).rejects.toThrow(
    /^Pact's verifier stopped unexpectedly\. \.{1,2000}out of memory$/,
  )
})

test('ends, and leaves no temporary file, when the process that started it is gone', async () => {
  const TMPDIR = await scratchFolder()
  const children = childProcesses()
  const { replay } = startPactVerifier({ TMPDIR }, 60_000)
  const exited = once(children[0]!, 'exit')

  const replaying = replay(PACT, async () => {
    children[0]!.disconnect()
    await exited
    return undefined
  })
  await exited
  // Node.js emits no 'close' for a child that this side has disconnected.
  children[0]!.emit('close')

  await expect(replaying).rejects.toThrow('stopped unexpectedly')
  expect(await readdir(TMPDIR)).toEqual([])
})
