import { once } from 'node:events'
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { childProcesses } from '../../test/child-processes.ts'
import { type PactVerifier, startPactVerifier } from './pact-verifier.ts'

const PACT = JSON.stringify({
  consumer: { name: 'web' },
  provider: { name: 'api' },
  interactions: [
    { description: 'a request', request: { method: 'GET', path: '/' }, response: { status: 204 } },
  ],
})

const rightAnswer = async () => ({ status: 204, headers: new Headers(), body: new Uint8Array() })

// The process is slow to start, so the tests that leave it running share one.
describe('a running verifier', () => {
  const received: unknown[] = []
  const proxy = createServer((request, response) => response.end(String(received.push(request.url))))
  let TMPDIR: string
  let verifier: PactVerifier

  beforeAll(async () => {
    TMPDIR = await mkdtemp(join(tmpdir(), 'verifier-'))
    await once(proxy.listen(0, '127.0.0.1'), 'listening')
    const url = `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`
    const proxies = { HTTP_PROXY: url, https_proxy: url, ALL_PROXY: url }
    verifier = startPactVerifier(
      { TMPDIR, ...proxies, PACT_BROKER_BASE_URL: url, PACT_DESCRIPTION: 'another' },
      1,
    )
  })

  afterAll(async () => {
    await verifier.stop()
    proxy.close()
    await rm(TMPDIR, { recursive: true })
  })

  test("ignores the environment's proxies, and Pact's broker and filters", async () => {
    expect(await verifier.replay(PACT, rightAnswer)).toEqual([])
    expect(received).toEqual([])
  })

  test('waits longer than the handlers may take, so that their limit is the one reported', async () => {
    expect(await verifier.replay(PACT, () => sleep(50).then(rightAnswer))).toEqual([])
  })

  test('leaves no temporary file after a replay', async () => {
    await verifier.replay(PACT, rightAnswer)

    expect(await readdir(TMPDIR)).toEqual([])
  })

  test('says why it could not run', async () => {
    await rm(TMPDIR, { recursive: true })
    onTestFinished(() => mkdir(TMPDIR))

    await expect(verifier.replay(PACT, rightAnswer)).rejects.toThrow("Pact's verifier failed: ENOENT")
  })
})

test('leaves no temporary file when it is stopped in the middle of a replay', async () => {
  const TMPDIR = await scratchFolder()
  const { replay, stop } = startPactVerifier({ TMPDIR }, 60_000)

  await expect(replay(PACT, () => stop().then(rightAnswer))).rejects.toThrow('stopped unexpectedly')

  expect(await readdir(TMPDIR)).toEqual([])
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
