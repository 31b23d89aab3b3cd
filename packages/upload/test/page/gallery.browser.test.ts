// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import { readFile } from 'node:fs/promises'
import type { Locator } from 'playwright-core'
import { expect } from 'vitest'
import { fixture, quarters } from '../../src/adapters/imaging/sample-images.ts'
import { test } from './page-test.ts'
import { file } from './visitor.ts'

const decodedWidth = (within: Locator) =>
  within.locator('img').evaluate((image) => (image as { naturalWidth?: number }).naturalWidth)

test('lists the newest first, and loads more when the end comes into view', async ({ visitor, page }) => {
  const names = Array.from({ length: 32 }, (_, index) => `${index}.png`)
  await visitor.has(...names)

  await visitor.openLink()
  await expect.poll(() => visitor.namesInGrid()).toEqual(names.toReversed().slice(0, 30))
  await page.keyboard.press('End')

  await expect.poll(() => visitor.namesInGrid()).toEqual(names.toReversed())
  expect(await visitor.button('Load more').count()).toBe(0)
})

test('shows the thumbnail in the grid and the original in the viewer', async ({ visitor }) => {
  await visitor.has(await file('wide.jpg', await quarters(900, 600).jpeg().toBuffer()))
  await visitor.openLink()
  await expect.poll(() => decodedWidth(visitor.tiles)).toBe(320)

  await visitor.tiles.click()

  await expect.poll(() => decodedWidth(visitor.viewer)).toBe(900)
  expect(await visitor.viewer.innerText()).toContain('JPEG · 900 × 600')
})

test.for([
  ['HEIC', () => fixture('phone.heic'), 96],
  ['TIFF', () => quarters(900, 600).tiff().toBuffer(), 320],
] as const)(
  'falls back to the thumbnail of a %s, and says so',
  async ([format, make, width], { visitor }) => {
    await visitor.has(await file('photo', await make()))
    await visitor.openLink()

    await visitor.tiles.click()

    expect(await visitor.reads('cannot show')).toContain(format)
    await expect.poll(() => decodedWidth(visitor.viewer)).toBe(width)
  },
)

test('downloads the original under its own name', async ({ visitor, page }) => {
  const photo = await file('Überraschung 写真.png')
  await visitor.has(photo)
  await visitor.openLink()
  await visitor.tiles.click()

  const [download] = await Promise.all([page.waitForEvent('download'), visitor.button('Download').click()])

  expect(download.suggestedFilename()).toBe(photo.name)
  expect(await readFile(await download.path())).toEqual(photo.buffer)
})

test('deletes an image only once that is confirmed', async ({ visitor, page }) => {
  await visitor.has('kept.png', 'unwanted.png')
  await visitor.openLink()

  await visitor.tiles.filter({ hasText: 'kept.png' }).click()
  await visitor.button('Delete').click()
  await visitor.button('Keep it').click()
  await visitor.button('Previous').click()
  await visitor.button('Delete').click()
  expect(await page.getByRole('alertdialog').innerText()).toContain('unwanted.png')
  await visitor.button('Delete for good').click()

  await expect.poll(() => visitor.namesInGrid()).toEqual(['kept.png'])
  expect(await visitor.namesStored()).toEqual(['kept.png'])
})

test('keeps showing an image whose deletion failed, and says why', async ({ visitor, page }) => {
  await visitor.has('stuck.png')
  await page.route('**/images/*', (route) =>
    route.request().method() === 'DELETE'
      ? route.fulfill({ status: 503, json: { detail: 'The database is down.' } })
      : route.continue(),
  )
  await visitor.openLink()
  await visitor.tiles.click()

  await visitor.button('Delete').click()
  await visitor.button('Delete for good').click()
  await visitor.reads('The database is down.')
  await visitor.button('Close').click()

  expect(await visitor.namesInGrid()).toEqual(['stuck.png'])
})

test('shows a name as text wherever it appears', async ({ visitor, page }) => {
  const name = 'a"b<i>&amp;<img src=x>.png'
  await visitor.openLink()

  await visitor.pick(await file(name))
  await expect.poll(() => visitor.namesInGrid()).toEqual([name])
  await visitor.tiles.click()
  await visitor.button('Delete').click()

  // In its upload's row, its tile, the viewer and the question.
  expect(await page.getByText(name, { exact: true }).count()).toBe(4)
  expect(await page.locator('i').count()).toBe(0)
})
