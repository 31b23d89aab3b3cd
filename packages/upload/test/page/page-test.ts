// oxlint-disable no-empty-pattern -- vitest reads a fixture's dependencies from its first parameter's pattern
import type { Browser, BrowserContext, Page } from 'playwright-core'
import { test as base, type TestAPI } from 'vitest'
import { findChromium, launchChromium, NO_CHROMIUM } from './chromium.ts'
import { withService } from './service.ts'
import { ImagesPage } from './images-page.ts'

interface Fixtures {
  skippedWithoutChromium: undefined
  origin: string
  browser: Browser
  page: Page
  imagesPage: ImagesPage
}

/** A test with a tab of its own. It fails on an uncaught error, or a breach of the content security policy. */
export const test: TestAPI<Fixtures> = base.extend<Fixtures>({
  skippedWithoutChromium: [
    ({ skip }, use) => {
      // As with Redis and S3, TEST_SERVICES turns the skip into a failure.
      skip(!findChromium() && !process.env.TEST_SERVICES, NO_CHROMIUM)
      return use(undefined)
    },
    { auto: true },
  ],
  origin: [({}, use) => withService(use), { scope: 'worker' }],
  browser: [
    async ({}, use) => {
      const browser: Browser = await launchChromium()
      await use(browser)
      await browser.close()
    },
    { scope: 'worker' },
  ],
  page: async ({ browser }, use) => {
    const context: BrowserContext = await browser.newContext({ locale: 'en-US', reducedMotion: 'reduce' })
    context.setDefaultTimeout(60_000)
    const page: Page = await context.newPage()
    const faults: string[] = []
    page.on('pageerror', ({ message }) => faults.push(message))
    page.on('console', (line) => /Content Security Policy/i.test(line.text()) && faults.push(line.text()))
    // Chromium hands over file choosers only some time after the first listener, which a key press can beat.
    page.on('filechooser', () => {})
    await use(page)
    await context.close()
    if (faults.length > 0) throw new Error(`The page reported: ${faults.join('\n')}`)
  },
  imagesPage: ({ page, origin }, use) => use(new ImagesPage(page, origin)),
})
