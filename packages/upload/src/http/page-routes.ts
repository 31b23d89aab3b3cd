import { readFile } from 'node:fs/promises'
import type {} from '@fastify/swagger'
import type { FastifyInstance } from 'fastify'
import { packageFile } from '../adapters/package-file.ts'

const ASSETS: readonly { url: string; file: string; type: string }[] = [
  { url: '/', file: 'index.html', type: 'text/html; charset=utf-8' },
  { url: '/page/app.js', file: 'app.js', type: 'text/javascript; charset=utf-8' },
  { url: '/page/style.css', file: 'style.css', type: 'text/css; charset=utf-8' },
  { url: '/page/icon.svg', file: 'icon.svg', type: 'image/svg+xml' },
]

const POLICY: readonly string[] = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  // An <img> cannot send a token, so the page fetches each image and shows it from a blob.
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // Makes `innerHTML` throw, so that no file name can ever become markup.
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
]

const HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': POLICY.join('; '),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cache-control': 'no-cache',
}

/** Serves the built web page. It needs no token, because it holds no data. */
export function registerPage(app: FastifyInstance, folder: URL = packageFile('dist/page/')): void {
  for (const { url, file, type } of ASSETS) {
    app.get(url, { schema: { hide: true } }, async (_request, reply) => {
      const body: Buffer = await readFile(new URL(file, folder))
      return reply.headers(HEADERS).type(type).send(body)
    })
  }
}
