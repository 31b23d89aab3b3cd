import { connect, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'
import type { App, HttpLimits } from '../src/app.ts'
import { serve, type ServeOptions } from '../src/serve.ts'
import { notesApp } from './notes-app.ts'

/** Longer than a test may take, so that a test that passes did not just wait for a limit. */
export const NEVER = 600_000

interface ServedNotes {
  app: App
  origin: string
  open: () => Socket
  /** What `serve` returned. */
  served: Promise<void>
  stop: AbortController
  /** Resolves when a request for `/slow` has arrived. That is answered on `release`. */
  arrived: Promise<void>
  release: (answer: string) => void
}

/** Serves the notes app on a free port, for the length of the test. */
export async function serveNotes({
  limits,
  ...options
}: Partial<ServeOptions> & { limits?: Partial<HttpLimits> } = {}): Promise<ServedNotes> {
  const [listening, arrived, released] = [
    Promise.withResolvers<string>(),
    Promise.withResolvers<void>(),
    Promise.withResolvers<string>(),
  ]
  const { app } = await notesApp({ limits: { requestMs: NEVER, silenceMs: NEVER, ...limits } })
  app.get('/slow', () => {
    arrived.resolve()
    return released.promise
  })

  const stop = new AbortController()
  onTestFinished(() => stop.abort())
  const served: Promise<void> = serve(app, {
    host: '127.0.0.1',
    port: 0,
    stop: stop.signal,
    graceMs: NEVER,
    print: listening.resolve,
    ...options,
  })
  const origin: string = String(await Promise.race([listening.promise, served])).replace('listening on ', '')
  const open = (): Socket => connect(Number(new URL(origin).port), '127.0.0.1')
  return { app, origin, open, served, stop, arrived: arrived.promise, release: released.resolve }
}
