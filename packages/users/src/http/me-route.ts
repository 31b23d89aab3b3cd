import { type App, bearerToken, Problem, problems } from '@testlevels/service/http'
import type { UserService } from '../core/user-service.ts'
import type { User } from '../core/user.ts'
import { userSchema } from './schemas.ts'

export function addMeRoute(app: App, users: UserService): void {
  app.route({
    method: 'GET',
    url: '/me',
    schema: {
      operationId: 'getMe',
      summary: 'Read the user whose token this is',
      description: "Takes a user's token. Every route under /users takes the admin token.",
      response: { 200: userSchema, ...problems(401, 503) },
    },
    async handler(request) {
      const user: User | undefined = await users.authenticate(bearerToken(request))
      if (!user) throw new Problem(401, "The token is not a user's, or it was revoked.")
      return user
    },
  })
}
