import { OpenApi } from '../src/openapi/openapi.ts'

/** An OpenAPI 3.1 document with these parts, and `files` beside it. */
export function sampleApi(parts: object, files: Record<string, unknown> = {}): OpenApi {
  return new OpenApi({
    file: 'api.yaml',
    url: 'file:///api.yaml',
    content: { openapi: '3.1.0', info: { title: 'users' }, paths: { '/': {} }, ...parts },
    readFile: (url) => files[url.replace('file:///', '')],
  })
}

/** A request body or a response, in JSON. */
export const json = (schema: unknown): object => ({ content: { 'application/json': { schema } } })

export const USER = {
  type: 'object',
  required: ['id', 'name'],
  properties: { id: { type: 'integer', readOnly: true }, name: { type: 'string' } },
}
