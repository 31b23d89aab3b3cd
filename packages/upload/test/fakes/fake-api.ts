import type { App } from '@testlevels/service/http'
import type { InjectOptions, LightMyRequestResponse } from 'fastify'
import { onTestFinished } from 'vitest'
import type { Limits } from '../../src/core/dependencies.ts'
import { type FakeService, fakeService } from './fake-service.ts'
import { type ApiOptions, createApi } from '../../src/http/api.ts'
import { FORM_END, FORM_HEADERS } from './multipart.ts'

export interface FakeApi extends FakeService {
  app: App
  /** Calls a route in memory, with the good token. */
  call: (url: string, options?: InjectOptions) => Promise<LightMyRequestResponse>
  /** Posts a form whose parts are given as they are on the wire. */
  post: (...parts: string[]) => Promise<LightMyRequestResponse>
}

let latest: FakeService
let shared: App | undefined

/** The real routes and the real core, on new fakes. The routes hold no data, so all tests share them. */
export async function fakeApi(): Promise<FakeApi> {
  const fakes: FakeService = await fakeService()
  latest = fakes
  shared ??= await appOn({ signIn: (token) => latest.service.signIn(token) }, fakes.limits)
  return withCalls(fakes, shared)
}

/** As `fakeApi`, with an app for this test alone: to listen, to add routes or to set a limit. */
export async function ownApi(limits?: Partial<Limits>): Promise<FakeApi> {
  const fakes: FakeService = await fakeService(limits)
  const app: App = await appOn(fakes.service, fakes.limits)
  onTestFinished(() => app.close())
  return withCalls(fakes, app)
}

function appOn(service: ApiOptions['service'], { maxBytes }: Limits): Promise<App> {
  return createApi({ service, maxBytes, version: '1.2.3', ready: async () => {}, log: false })
}

function withCalls(fakes: FakeService, app: App): FakeApi {
  const call: FakeApi['call'] = (url, options) =>
    app.inject({ url, ...options, headers: { authorization: 'Bearer good-token', ...options?.headers } })
  const post: FakeApi['post'] = (...parts) =>
    call('/images', { method: 'POST', headers: FORM_HEADERS, body: parts.join('\r\n') + FORM_END })
  return { ...fakes, app, call, post }
}
