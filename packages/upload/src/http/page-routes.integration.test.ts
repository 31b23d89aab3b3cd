import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import { describe, expect, test } from 'vitest'
import { ownApi } from '../../test/fakes/fake-api.ts'
import { registerPage } from './page-routes.ts'

/** The page's routes, on a build that holds one file. */
async function setup(file: string) {
  const [{ app }, folder] = [await ownApi(), await scratchFolder()]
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

describe("the page's content security policy", () => {
  async function policy() {
    const { headers } = await (await setup('index.html')).inject('/')
    return String(headers['content-security-policy']).split('; ')
  }

  test("allows no source but the service's own files, and blobs for images", async () => {
    const directives = await policy()

    expect(directives).toContain("default-src 'none'")
    for (const directive of directives.filter((each) => each.includes('-src'))) {
      expect(directive).toMatch(/^(\S+ '(self|none)'|img-src 'self' blob:)$/)
    }
  })

  // None of these falls back to `default-src`.
  test.each([
    ['other sites to frame the page', "frame-ancestors 'none'"],
    ['a form to send the token anywhere', "form-action 'none'"],
    ['a <base> to redirect relative links', "base-uri 'none'"],
    ['a script to assign HTML', "require-trusted-types-for 'script'"],
    ['a script to exempt itself from that rule', "trusted-types 'none'"],
  ])('forbids %s', async (_risk, directive) => {
    expect(await policy()).toContain(directive)
  })
})
