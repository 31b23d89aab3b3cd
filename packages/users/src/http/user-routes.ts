import {
  type App,
  decodeCursor,
  encodeCursor,
  pageOf,
  pageQuery,
  problems,
  publicPath,
} from '@testlevels/service/http'
import { POSITION, type UserService } from '../core/user-service.ts'
import { newUserSchema, type User, userChangesSchema } from '../core/user.ts'
import { doneSchema, userIdSchema, userSchema } from './schemas.ts'

export function addUserRoutes(app: App, users: UserService): void {
  app.route({
    method: 'POST',
    url: '/users',
    schema: {
      operationId: 'createUser',
      summary: 'Create a user',
      body: newUserSchema,
      response: { 201: userSchema, ...problems(400, 401, 409, 413, 415, 422, 503) },
    },
    async handler(request, reply) {
      const user: User = await users.create(request.body)
      reply.code(201).header('location', publicPath(request, `/users/${user.id}`))
      return user
    },
  })

  app.route({
    method: 'GET',
    url: '/users',
    schema: {
      operationId: 'listUsers',
      summary: 'List the users, oldest first',
      querystring: pageQuery,
      response: { 200: pageOf(userSchema).describe('A page of users'), ...problems(400, 401, 422, 503) },
    },
    async handler({ query: { limit, cursor } }) {
      const after: string | undefined = cursor === undefined ? undefined : decodeCursor(cursor, POSITION)
      const { items, next } = await users.list({ limit, after })
      return { items, nextCursor: next === null ? null : encodeCursor(next) }
    },
  })

  app.route({
    method: 'GET',
    url: '/users/:id',
    schema: {
      operationId: 'getUser',
      summary: 'Read a user',
      params: userIdSchema,
      response: { 200: userSchema, ...problems(401, 404, 503) },
    },
    handler: ({ params }) => users.get(params.id),
  })

  app.route({
    method: 'PATCH',
    url: '/users/:id',
    schema: {
      operationId: 'updateUser',
      summary: 'Change the fields that are given',
      params: userIdSchema,
      body: userChangesSchema,
      response: { 200: userSchema, ...problems(400, 401, 404, 409, 413, 415, 422, 503) },
    },
    handler: ({ params, body }) => users.update(params.id, body),
  })

  app.route({
    method: 'DELETE',
    url: '/users/:id',
    schema: {
      operationId: 'deleteUser',
      summary: 'Delete a user and their tokens',
      params: userIdSchema,
      response: { 204: doneSchema, ...problems(401, 404, 503) },
    },
    async handler({ params }, reply) {
      await users.delete(params.id)
      reply.code(204)
    },
  })
}
