import type { InjectOptions } from 'fastify'
import { z } from 'zod'
import { type App, type AppOptions, createApp, pageQuery, Problem, problems } from '../../src/http/index.ts'

export class NoteExists extends Error {}

const text: z.ZodString = z.string({ error: 'must be a string' })
const note = z.strictObject(
  { text, author: z.object({ name: text }).optional() },
  { error: 'must be an object' },
) satisfies z.ZodType

interface NotesOptions extends Partial<AppOptions> {
  /** What `GET /failure` rejects with. */
  failure?: unknown
}

/** A small service made with this package, and the lines of its log. */
export async function notesApp({ failure, ...options }: NotesOptions = {}): Promise<{
  app: App
  log: string[]
}> {
  const log: string[] = []
  const app: App = await createApp({
    title: 'notes',
    version: '1.0.0',
    ready: async () => {},
    toProblem: (error) => (error instanceof NoteExists ? new Problem(409, 'The note exists.') : undefined),
    log: { write: (line) => log.push(line) },
    ...options,
  })
  app.get('/notes', { schema: { querystring: pageQuery } }, async () => [])
  app.post(
    '/notes',
    { schema: { body: note, response: { 200: note, ...problems(422) } } },
    async ({ body }) => body,
  )
  app.post('/notes/:id', { schema: { params: z.object({ id: z.coerce.number() }) } }, async () => ({}))
  app.get('/failure', (_request, reply) => {
    reply.headers({ etag: '"1"', 'content-disposition': 'attachment', 'cache-control': 'max-age=60' })
    return Promise.reject(failure)
  })
  return { app, log }
}

export function post(body: string | Buffer, url = '/notes', type = 'application/json'): InjectOptions {
  return { method: 'POST', url, body, headers: { 'content-type': type } }
}
