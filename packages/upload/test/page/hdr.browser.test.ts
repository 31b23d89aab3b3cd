// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import { expect } from 'vitest'
import { processImage } from '../images/real-thumbnailer.ts'
import { colourError, readQuarters, withColourCode } from '../images/sample-images.ts'
import { test } from './page-test.ts'

test('makes a thumbnail of PQ that looks as the original does in Chromium', async ({ page }) => {
  const original = await withColourCode('p3-by-code.avif', 9, 16)
  await page.setContent(`<img src="data:image/avif;base64,${original.toString('base64')}">`)
  const shown = (await readQuarters(await page.locator('img').screenshot())).map((rgb) => rgb.slice(0, 3))

  expect(await colourError((await processImage(original)).thumbnail, shown)).toBeLessThan(15)
})
