import { expect, test } from 'vitest'
import html from './index.html?raw'

test("links to its files by relative paths, so that it works under a proxy's prefix", () => {
  expect(new Set(html.match(/(?<=(?:src|href)=")[^"]*/g))).toEqual(
    new Set(['page/icon.svg', 'page/style.css', 'page/app.js']),
  )
})

test('hides the token as it is typed', () => {
  expect(html).toMatch(/<input id="token" type="password"/)
})

test('lets the picker choose several files, also of the formats that a system may not call images', () => {
  expect(html).toContain('accept="image/*,.heic,.heif,.avif,.tif,.tiff" multiple')
})
