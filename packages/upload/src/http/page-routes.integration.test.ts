import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { expect, test } from 'vitest'
import { fakeApi } from '../../test/fake-api.ts'
import { registerPage } from './page-routes.ts'

/** The page's routes, on a build that holds one file. */
async function setup(file: string) {
  const [{ app }, folder] = [await fakeApi(), await scratchFolder()]
  await writeFile(join(folder, file), 'the content')
  registerPage(app, pathToFileURL(`${folder}/`))
  return app
}

test.each([
  ['/', 'index.html', 'text/html; charset=utf-8'],
  ['/page/app.js', 'app.js', 'text/javascript; charset=utf-8'],
  ['/page/style.css', 'style.css', 'text/css; charset=utf-8'],
  ['/page/icon.svg', 'icon.svg', 'image/svg+xml'],
])('serves %s without a token', async (url, file, type) => {
  const app = await setup(file)

  expect(await app.inject(url)).toMatchObject({
    body: 'the content',
    headers: {
      'content-type': type,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer',
      'cache-control': 'no-cache',
    },
  })
})

test('lets the page load only its own files, and lets no other page frame it', async () => {
  const { headers } = await (await setup('index.html')).inject('/')

  expect(String(headers['content-security-policy']).split('; ')).toEqual([
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "connect-src 'self'",
    "img-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ])
})

test('leaves the page out of /openapi.json', async () => {
  const { paths } = (await (await setup('index.html')).inject('/openapi.json')).json()

  expect(Object.keys(paths)).not.toContain('/')
})
