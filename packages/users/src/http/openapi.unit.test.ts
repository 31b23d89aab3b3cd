import { expect, test } from 'vitest'
import { usersApp } from '../../test/app-in-process.ts'

const { app } = await usersApp()
const readDocument = async () => (await app.inject('/openapi.json')).json()

// A generated client takes its method names from the ids, and its errors from the statuses.
test.each([
  ['post', '/users', 'createUser', '201 400 401 409 413 415 422 503'],
  ['get', '/users', 'listUsers', '200 400 401 422 503'],
  ['get', '/users/{id}', 'getUser', '200 401 404 503'],
  ['patch', '/users/{id}', 'updateUser', '200 400 401 404 409 413 415 422 503'],
  ['delete', '/users/{id}', 'deleteUser', '204 401 404 503'],
  ['post', '/users/{id}/tokens', 'issueToken', '201 401 404 503'],
  ['delete', '/users/{id}/tokens', 'revokeTokens', '204 401 404 503'],
  ['get', '/me', 'getMe', '200 401 503'],
])('describes %s %s as %s, which answers %s', async (method, path, operationId, statuses) => {
  const operation = (await readDocument()).paths[path][method]

  expect(operation.operationId).toBe(operationId)
  expect(Object.keys(operation.responses).join(' ')).toBe(statuses)
  expect(operation).not.toHaveProperty('security')
})

test('describes the rules that the routes apply', async () => {
  const { paths } = await readDocument()

  expect(paths['/users'].post.requestBody.content['application/json'].schema).toMatchObject({
    required: ['name', 'email'],
    properties: { name: { minLength: 3, maxLength: 50 }, email: { maxLength: 50 } },
  })
  expect(paths['/users'].get.parameters).toMatchObject([
    { name: 'limit', schema: { minimum: 1, maximum: 200, default: 50 } },
    { name: 'cursor' },
  ])
})

test('describes a user', async () => {
  const { paths } = await readDocument()

  expect(paths['/users/{id}'].get.responses[200].content['application/json'].schema.properties).toEqual({
    id: { type: 'string', format: 'uuid' },
    name: { type: 'string' },
    email: { type: 'string' },
    createdAt: { type: 'string', format: 'date-time' },
  })
})
