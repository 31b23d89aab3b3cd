import { type App, type AppOptions, createApp, Problem, requireToken } from '@testlevels/service/http'
import { UnknownFailureError, UserExistsError, UserNotFoundError } from '../core/errors.ts'
import type { UserService } from '../core/user-service.ts'
import { addMeRoute } from './me-route.ts'
import { addTokenRoutes } from './token-routes.ts'
import { addUserRoutes } from './user-routes.ts'

export interface UsersAppOptions extends Pick<AppOptions, 'version' | 'ready' | 'log'> {
  users: UserService
  adminToken: string
  /** Whether an error of the store means that it is down, rather than that there is a bug. */
  isOutage: (error: unknown) => boolean
}

export async function createUsersApp({
  users,
  adminToken,
  isOutage,
  ...options
}: UsersAppOptions): Promise<App> {
  // `InvalidUserError` is missing here because a route checks its body with the core's own schema first.
  function toProblem(error: unknown): Problem | undefined {
    if (error instanceof UserNotFoundError) return new Problem(404, error.message)
    if (error instanceof UserExistsError) return new Problem(409, error.message)
    if (error instanceof UnknownFailureError && isOutage(error.cause)) {
      return new Problem(503, 'The database is unavailable. Try again shortly.', { cause: error })
    }
    return undefined
  }

  const app: App = await createApp({ title: 'users', toProblem, ...options })
  addMeRoute(app, users)
  await app.register(async (admin: App) => {
    admin.addHook('onRequest', requireToken(adminToken, 'This route needs the admin token.'))
    addUserRoutes(admin, users)
    addTokenRoutes(admin, users)
  })
  return app
}
