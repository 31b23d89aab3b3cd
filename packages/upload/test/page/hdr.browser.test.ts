// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { processImage } from '../images/real-thumbnailer.ts'
import { colourError, readQuarters, withColourCode } from '../images/sample-images.ts'
import { test } from './page-test.ts'

async function differenceFromChromium(page: Page, transfer: number) {
  const original = await withColourCode('p3-by-code.avif', 9, transfer)
  await page.setContent(`<img src="data:image/avif;base64,${original.toString('base64')}">`)
  const shown = (await readQuarters(await page.locator('img').screenshot())).map((rgb) => rgb.slice(0, 3))

  return colourError((await processImage(original)).thumbnail, shown)
}

test('makes a thumbnail of PQ that looks as the original does in Chromium', async ({ page }) => {
  expect(await differenceFromChromium(page, 16)).toBeLessThan(15)
})

test('makes a thumbnail of HLG that looks as the original does in Chromium', async ({ page }) => {
  expect(await differenceFromChromium(page, 18)).toBeLessThan(15)
})
