// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import { readFile } from 'node:fs/promises'
import type { Locator } from 'playwright-core'
import { expect } from 'vitest'
import { fixture, quarters } from '../images/sample-images.ts'
import { test } from './page-test.ts'
import { testFile } from './images-page.ts'

const decodedWidth = (within: Locator) =>
  within.locator('img').evaluate((image) => (image as { naturalWidth?: number }).naturalWidth)

test('lists the newest first, and loads more when the end comes into view', async ({ imagesPage, page }) => {
  const names = Array.from({ length: 32 }, (_, index) => `${index}.png`)
  await imagesPage.seedImages(...names)

  await imagesPage.openSignInLink()
  await expect.poll(() => imagesPage.namesInGrid()).toEqual(names.toReversed().slice(0, 30))
  await page.keyboard.press('End')

  await expect.poll(() => imagesPage.namesInGrid()).toEqual(names.toReversed())
  expect(await imagesPage.button('Load more').count()).toBe(0)
})

test('shows the thumbnail in the grid and the original in the viewer', async ({ imagesPage }) => {
  await imagesPage.seedImages(await testFile('wide.jpg', await quarters(900, 600).jpeg().toBuffer()))
  await imagesPage.openSignInLink()
  await expect.poll(() => decodedWidth(imagesPage.tiles)).toBe(320)

  await imagesPage.tiles.click()

  await expect.poll(() => decodedWidth(imagesPage.viewer)).toBe(900)
  expect(await imagesPage.viewer.innerText()).toContain('JPEG · 900 × 600')
})

test('falls back to the thumbnail of a HEIC, and says so', async ({ imagesPage }) => {
  await imagesPage.seedImages(await testFile('photo', await fixture('phone.heic')))
  await imagesPage.openSignInLink()

  await imagesPage.tiles.click()

  expect(await imagesPage.waitForText('cannot show')).toContain('HEIC')
  await expect.poll(() => decodedWidth(imagesPage.viewer)).toBe(96)
})

test('downloads the original under its own name', async ({ imagesPage, page }) => {
  const photo = await testFile('Überraschung 写真.png')
  await imagesPage.seedImages(photo)
  await imagesPage.openSignInLink()
  await imagesPage.tiles.click()

  const [download] = await Promise.all([page.waitForEvent('download'), imagesPage.button('Download').click()])

  expect(download.suggestedFilename()).toBe(photo.name)
  expect(await readFile(await download.path())).toEqual(photo.buffer)
})

test('deletes an image only once that is confirmed', async ({ imagesPage, page }) => {
  await imagesPage.seedImages('kept.png', 'unwanted.png')
  await imagesPage.openSignInLink()

  await imagesPage.tiles.filter({ hasText: 'kept.png' }).click()
  await imagesPage.button('Delete').click()
  await imagesPage.button('Keep it').click()
  await imagesPage.button('Previous').click()
  await imagesPage.button('Delete').click()
  expect(await page.getByRole('alertdialog').innerText()).toContain('unwanted.png')
  await imagesPage.button('Delete for good').click()

  await expect.poll(() => imagesPage.namesInGrid()).toEqual(['kept.png'])
  expect(await imagesPage.namesStored()).toEqual(['kept.png'])
})
