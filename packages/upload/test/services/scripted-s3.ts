// An S3 server whose answers a test writes, for the faults that a real one will not produce on request.
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { systemClock } from '@testlevels/runtime'
import { FakeClock } from '@testlevels/runtime/testing'
import { serveHttp } from '@testlevels/harness/loopback'
import { onTestFinished } from 'vitest'
import { S3Store } from '../../src/adapters/s3/s3-store.ts'

export type Answer = (response: ServerResponse) => unknown

export interface ScriptedS3 {
  files: S3Store
  endpoint: string
  clock: FakeClock
  requests: {
    method: string | undefined
    path: string | undefined
    headers: IncomingHttpHeaders
    body: string
  }[]
}

export const ok: Answer = (response) => response.end()

/** An error as S3 sends it. With no `code` it has no body, as from a proxy. */
export function refusal(status: number, code?: string, headers: Record<string, string> = {}): Answer {
  return (response) => response.writeHead(status, headers).end(code && `<Error><Code>${code}</Code></Error>`)
}

/** Skips the pauses between attempts, which are short. The time limits, which are long, still need `advance`. */
class NoPauseClock extends FakeClock {
  override after(ms: number, callback: () => void): () => void {
    return ms < 5000 ? systemClock.after(0, callback) : super.after(ms, callback)
  }
}

/** A store whose requests get these answers in turn. The last answer repeats. */
export async function scriptedS3(...answers: Answer[]): Promise<ScriptedS3> {
  const requests: ScriptedS3['requests'] = []
  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method, url, headers } = request
    const count: number = requests.push({
      method,
      path: url?.split('?')[0],
      headers,
      body: String(await buffer(request)),
    })
    answers[Math.min(count, answers.length) - 1]?.(response)
  }
  const endpoint: string = await serveHttp((request, response) => void answer(request, response))
  const clock = new NoPauseClock()
  const files = new S3Store({
    endpoint,
    bucket: 'b',
    prefix: 'photos/',
    region: 'us-east-1',
    credentials: { accessKeyId: 'made-up', secretAccessKey: 'made-up' },
    clock,
  })
  onTestFinished(() => files.close())
  return { files, endpoint, clock, requests }
}
