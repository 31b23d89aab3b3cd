import { type App, problems } from '@testlevels/service/http'
import { z } from 'zod'
import type { UserService } from '../core/user-service.ts'
import { doneSchema, userIdSchema } from './schemas.ts'

export function addTokenRoutes(app: App, users: UserService): void {
  app.route({
    method: 'POST',
    url: '/users/:id/tokens',
    schema: {
      operationId: 'issueToken',
      summary: 'Issue one more token for a user',
      params: userIdSchema,
      response: {
        201: z.object({ token: z.string() }).describe('The token, which cannot be shown again'),
        ...problems(401, 404, 503),
      },
    },
    async handler({ params }, reply) {
      const token: string = await users.issueToken(params.id)
      reply.code(201).header('cache-control', 'no-store')
      return { token }
    },
  })

  app.route({
    method: 'DELETE',
    url: '/users/:id/tokens',
    schema: {
      operationId: 'revokeTokens',
      summary: "Revoke all of a user's tokens",
      params: userIdSchema,
      response: { 204: doneSchema, ...problems(401, 404, 503) },
    },
    async handler({ params }, reply) {
      await users.revokeTokens(params.id)
      reply.code(204)
    },
  })
}
