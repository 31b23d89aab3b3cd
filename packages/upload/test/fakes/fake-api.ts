import type { App } from '@testlevels/service/http'
import type { InjectOptions, LightMyRequestResponse } from 'fastify'
import { onTestFinished } from 'vitest'
import type { Limits } from '../../src/core/dependencies.ts'
import { type FakeService, fakeService } from './fake-service.ts'
import { createApi } from '../../src/http/api.ts'
import { FORM_END, FORM_HEADERS } from './multipart.ts'

export interface FakeApi extends FakeService {
  app: App
  /** Calls a route in memory, with the good token. */
  call: (url: string, options?: InjectOptions) => Promise<LightMyRequestResponse>
  /** Posts a form whose parts are given as they are on the wire. */
  post: (...parts: string[]) => Promise<LightMyRequestResponse>
}

/** The real routes and the real core, on fakes. */
export async function fakeApi(limits?: Partial<Limits>): Promise<FakeApi> {
  const fakes: FakeService = await fakeService(limits)
  const {
    service,
    limits: { maxBytes },
  } = fakes
  const app: App = await createApi({ service, maxBytes, version: '1.2.3', ready: async () => {}, log: false })
  onTestFinished(() => app.close())

  const call: FakeApi['call'] = (url, options) =>
    app.inject({ url, ...options, headers: { authorization: 'Bearer good-token', ...options?.headers } })
  const post: FakeApi['post'] = (...parts) =>
    call('/images', { method: 'POST', headers: FORM_HEADERS, body: parts.join('\r\n') + FORM_END })
  return { ...fakes, app, call, post }
}
