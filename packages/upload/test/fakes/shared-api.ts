import type { App } from '@testlevels/service/http'
import { createApi } from '../../src/http/api.ts'
import { type FakeService, fakeService } from './fake-service.ts'

export interface SharedApi extends FakeService {
  app: App
}

let latest: FakeService
let app: App | undefined

/** As `fakeApi`, but only the fakes are new. The routes hold no data, so they are built once and use the latest. */
export async function sharedApi(): Promise<SharedApi> {
  const fakes: FakeService = await fakeService()
  latest = fakes
  app ??= await createApi({
    service: { signIn: (token) => latest.service.signIn(token) },
    maxBytes: fakes.limits.maxBytes,
    version: '1.2.3',
    ready: async () => {},
    log: false,
  })
  return { ...fakes, app }
}
