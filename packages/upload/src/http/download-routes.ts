import { Readable } from 'node:stream'
import { type App, problems } from '@testlevels/service/http'
import type { FastifyRequest } from 'fastify'
import { z } from 'zod'
import { contentDisposition } from './content-disposition.ts'
import { binary, idParams } from './schemas.ts'
import { imagesOf } from './authentication.ts'

const responses = (type: string): Record<number, unknown> => ({
  200: { description: 'The file', content: { [type]: { schema: binary } } },
  304: z.undefined().describe('The copy named in If-None-Match is current'),
  ...problems(401, 404, 503),
})

export function addDownloadRoutes(app: App): void {
  app.get(
    '/images/:id/original',
    {
      schema: {
        operationId: 'getOriginal',
        summary: 'Download the uploaded bytes, unchanged',
        params: idParams,
        response: responses('image/*'),
      },
    },
    async (request, reply) => {
      const { image, original } = await imagesOf(request).find(request.params.id)
      const etag = `"${image.sha256}"`
      reply.headers(cacheHeaders(etag))
      if (clientHasCurrentCopy(request, etag)) return reply.code(304).send()
      // Fastify answers HEAD by running this handler and dropping the body, so do not fetch the file for it.
      const { bytes, stream } =
        request.method === 'HEAD' ? { bytes: image.bytes, stream: Readable.from([]) } : await original()
      return reply
        .type(image.contentType)
        .headers({ 'content-length': bytes, 'content-disposition': contentDisposition(image.name) })
        .send(stream)
    },
  )

  app.get(
    '/images/:id/thumbnail',
    {
      schema: {
        operationId: 'getThumbnail',
        summary: 'Download the thumbnail: WebP, upright, at most 320 pixels a side',
        params: idParams,
        response: responses('image/webp'),
      },
    },
    async (request, reply) => {
      const { image, thumbnail } = await imagesOf(request).find(request.params.id)
      const etag = `"${image.id}-thumbnail"`
      reply.headers(cacheHeaders(etag))
      if (clientHasCurrentCopy(request, etag)) return reply.code(304).send()
      const content: Uint8Array = await thumbnail()
      return reply.type('image/webp').send(content)
    },
  )
}

/** The headers that a 200 and a 304 share. */
function cacheHeaders(etag: string): Record<string, string> {
  return {
    etag,
    // A browser may keep its copy, but must ask before each use: the image may have been deleted.
    'cache-control': 'private, no-cache',
    'x-content-type-options': 'nosniff',
  }
}

function clientHasCurrentCopy(request: FastifyRequest, etag: string): boolean {
  const known: string[] = request.headers['if-none-match']?.split(',') ?? []
  return known.some((tag) => ['*', etag, `W/${etag}`].includes(tag.trim()))
}
