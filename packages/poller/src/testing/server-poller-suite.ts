import assert from 'node:assert/strict'
import type { ServerPoller, ServerState } from '../core/job/server-poller.ts'

/** A poller, and a way to make servers for it to ask. Each returns the URL of its server. */
export interface PollerUnderTest {
  poller: ServerPoller
  answering(status: number): Promise<string>
  /** It takes the request and never answers. */
  hanging(): Promise<string>
  /** It closes the connection without an answer. */
  dropping(): Promise<string>
}

const ANSWERS: readonly ServerState[] = [
  { ok: true, status: 200, description: '200 OK' },
  { ok: true, status: 299, description: '299' },
  { ok: false, status: 300, description: '300 Multiple Choices' },
  { ok: false, status: 404, description: '404 Not Found' },
  { ok: false, status: 500, description: '500 Internal Server Error' },
]

/**
 * What `PollerJob` relies on in a `ServerPoller`. The fake, the real one over msw and the real one over sockets
 * all pass it. `test` is that of any runner.
 *
 * @example
 * serverPollerSuite(test, () => ({ poller: new MyPoller(), answering, hanging, dropping }))
 */
export function serverPollerSuite(
  test: (title: string, body: () => Promise<void>) => unknown,
  create: () => PollerUnderTest,
): void {
  for (const state of ANSWERS) {
    test(`resolves with ${state.description} as ${state.ok ? 'up' : 'down'}`, async () => {
      const subject: PollerUnderTest = create()
      const url = new URL(await subject.answering(Number(state.status)))

      assert.deepEqual(await subject.poller.poll(url, new AbortController().signal), state)
    })
  }

  test('rejects, with a message for the log, when the connection is dropped', async () => {
    const subject: PollerUnderTest = create()
    const url = new URL(await subject.dropping())

    await assert.rejects(subject.poller.poll(url, new AbortController().signal), { message: /\w/ })
  })

  test("rejects with the signal's reason when it aborts during a poll", async () => {
    const subject: PollerUnderTest = create()
    const stop = new AbortController()
    const poll: Promise<ServerState> = subject.poller.poll(new URL(await subject.hanging()), stop.signal)

    stop.abort(new Error('enough'))

    await assert.rejects(poll, (error) => error === stop.signal.reason)
  })

  test("rejects with the signal's reason when it has aborted already", async () => {
    const subject: PollerUnderTest = create()
    const url = new URL(await subject.answering(200))
    const signal: AbortSignal = AbortSignal.abort(new Error('enough'))

    await assert.rejects(subject.poller.poll(url, signal), (error) => error === signal.reason)
  })
}
