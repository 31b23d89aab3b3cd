import { expect } from 'vitest'
import { processImage } from '../real-thumbnailer.ts'
import { colourError, readQuarters, withColourCode } from '../sample-images.ts'
import { test } from './page-test.ts'

for (const [name, transfer] of Object.entries({ PQ: 16, HLG: 18 })) {
  test(`makes a thumbnail of ${name} that looks as the original does in Chromium`, async ({ page }) => {
    const original = await withColourCode('p3-by-code.avif', 9, transfer)
    await page.setContent(`<img src="data:image/avif;base64,${original.toString('base64')}">`)
    const shown = (await readQuarters(await page.locator('img').screenshot())).map((rgb) => rgb.slice(0, 3))

    const { thumbnail } = await processImage(original)

    expect(await colourError(thumbnail, shown)).toBeLessThan(15)
  })
}
