import { setImmediate } from 'node:timers/promises'
import { UsageError } from '@testlevels/runtime'
import { type OpenApiSource, readDocument } from './formats/contract-file.ts'
import { asHandlers } from './handlers/handlers.ts'
import { parseOrigin } from './handlers/origin.ts'
import { realClock } from './handlers/real-clock.ts'
import type { Report } from './report/report.ts'
import { listenTo, type MswServer } from './watch/msw-events.ts'
import { Recorder } from './watch/recorder.ts'

export interface WatchDoubleOptions {
  /** OpenAPI 3.0 or 3.1: a path, a `file:` URL, or the document itself. */
  openapi: OpenApiSource
  /** Where the tests call this API. By default the document's `servers`, and localhost. */
  origin?: string
  /** Also fail if an answer has a field that the document does not know. Otherwise it is printed, once. */
  exact?: boolean
}

export interface DoubleWatch {
  /** Checks the answers since the last call. Rejects with a `DriftError` if one of them, or its request, is wrong. */
  verify: () => Promise<Report>
  /**
   * Says that this test drifts on purpose: anywhere, or at one operation such as `GET /users/{id}`. The next
   * `verify` forgives that, and rejects if it has not happened.
   */
  expectDrift: (operation?: string) => void
  stop: () => void
}

/**
 * Checks every answer that msw gives, and the request that led to it, against an OpenAPI document. So a test whose
 * `server.use(...)` answers as the provider never would is the test that fails.
 *
 * @example
 * const watch = await watchDouble(server, { openapi: 'openapi.yaml', origin: 'https://api.example.com' })
 * afterEach(() => watch.verify()) // Before the other hooks: vitest runs them backwards, and stops at a failure.
 * afterEach(() => server.resetHandlers())
 */
export async function watchDouble(server: MswServer, options: WatchDoubleOptions): Promise<DoubleWatch> {
  if (typeof server?.events?.on !== 'function')
    throw new UsageError("watchDouble takes the result of msw's setupServer")
  asHandlers("The server's list of handlers", server.listHandlers())
  // Imported only now, so that someone who has only pacts does not wait for the validator to load.
  const [{ OpenApi }, { Router }, { Watch }] = await Promise.all([
    import('./openapi/openapi.ts'),
    import('./openapi/router.ts'),
    import('./watch/watch.ts'),
  ])
  const origin: string | undefined = options?.origin === undefined ? undefined : parseOrigin(options.origin)
  const router = new Router(new OpenApi(readDocument(options?.openapi)), origin)
  // Not `console.warn`, for which many projects fail a test.
  const warn = (line: string): void => void process.stderr.write(`${line}\n`)
  const watch = new Watch({ router, exact: options.exact ?? false, warn })
  const recorder = new Recorder(realClock)
  const expected: (string | undefined)[] = []

  const stop: () => void = listenTo(server, {
    'request:start'({ requestId, request }) {
      const url = new URL(request.url)
      if (router.covers(url.origin, url.pathname)) recorder.started(requestId, request, url)
      else watch.warnOfOtherOrigin(request.method, url)
    },
    'response:mocked': ({ requestId, response }) => recorder.ended(requestId, response),
    'response:bypass': ({ requestId }) => recorder.ended(requestId),
    'request:unhandled': ({ requestId }) => recorder.ended(requestId),
  })

  return {
    async verify() {
      // A request that the test made in its last line has not reached msw yet.
      await setImmediate()
      return watch.verify(await recorder.take(), expected.splice(0))
    },
    expectDrift: (operation) => void expected.push(operation),
    stop,
  }
}
