import { join } from 'node:path'
import { usersHandlers } from '@testlevels/upload/testing'
import type { HttpHandler } from 'msw'
import type { ProviderState } from '../../src/index.ts'
import { STATES } from './states.ts'

export const ORIGIN = 'http://users.test'
export const USERS_OPENAPI: string = join(import.meta.dirname, '../fixtures/users-openapi.json')

/** The handlers that upload's own tests use, set up for a provider state. */
export default function handlersFor([state]: ProviderState[]): HttpHandler[] {
  if (!state) return usersHandlers({ url: ORIGIN })

  const token = String(state.params.token)
  const tokens: Record<string, string> = { [token]: 'some-user' }
  switch (state.name) {
    case STATES.goodToken:
      return usersHandlers({ url: ORIGIN, tokens })
    case STATES.revokedToken:
      return usersHandlers({ url: ORIGIN, tokens, revoked: [token] })
    case STATES.databaseDown:
      return usersHandlers({ url: ORIGIN, tokens, databaseDown: true })
    default:
      throw new Error(`Unknown provider state: ${state.name}`)
  }
}
