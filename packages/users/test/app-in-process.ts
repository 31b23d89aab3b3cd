import { FakeClock } from '@testlevels/runtime/testing'
import type { App } from '@testlevels/service/http'
import type { LightMyRequestResponse } from 'fastify'
import { UserService } from '../src/core/user-service.ts'
import type { UserStore } from '../src/core/user-store.ts'
import { createUsersApp } from '../src/http/users-app.ts'
import { FakeUserStore } from '../src/testing/fake-user-store.ts'

export type Method = 'GET' | 'POST' | 'PATCH' | 'DELETE'
type Client = (method: Method, url: string, body?: object) => Promise<LightMyRequestResponse>

interface UsersApp {
  app: App
  users: UserService
  log: string[]
  withToken: (token: string) => Client
  admin: Client
}

/** The one error of a store that this app takes for an outage. */
export const OUTAGE = new Error('connection lost')

/** The real routes with no port, by default on a fake store. The admin token is "admin". */
export async function usersApp(store: UserStore = new FakeUserStore()): Promise<UsersApp> {
  const users = new UserService(store, { clock: new FakeClock() })
  const log: string[] = []
  const app: App = await createUsersApp({
    users,
    adminToken: 'admin',
    isOutage: (error) => error === OUTAGE,
    ready: async () => {},
    version: '1.0.0',
    log: { write: (line) => log.push(line) },
  })
  const withToken: UsersApp['withToken'] = (token) => (method, url, body) =>
    app.inject({ method, url, body, headers: { authorization: `Bearer ${token}` } })
  return { app, users, log, withToken, admin: withToken('admin') }
}
