// The child process that opens the project's own vitest in its working directory, and runs the tests that it is sent.
import Module from 'node:module'
import type { Reply, Request } from './messages.ts'
import { messageOf } from './module-results.ts'
import { serveVitest } from './serve-vitest.ts'

const send = (reply: Reply): void => void process.send?.(reply)
const fail = (error: unknown): void => send({ type: 'failed', message: messageOf(error) })

/** Node.js can hang as it exits (nodejs/node#54918), so the last of its listeners says that nothing is left to do. */
function exit(): void {
  process.once('exit', () => {
    Module.flushCompileCache?.()
    send({ type: 'closed' })
  })
  process.exit()
}

Object.assign(process.env, { TEST: 'true', VITEST: 'true', NODE_ENV: process.env.NODE_ENV ?? 'test' })
process.on('uncaughtException', fail)
// With nobody to hear it, each report would fail, and be reported in turn.
process.on('disconnect', exit)
const handle: (request: Request) => Promise<void> = await serveVitest(send)
process.on('message', (request: Request) => {
  void handle(request)
    .catch(fail)
    .finally(() => request.type === 'close' && exit())
})
