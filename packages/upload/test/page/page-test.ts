// oxlint-disable no-empty-pattern -- vitest reads a fixture's dependencies from its first parameter's pattern
import type { Browser, BrowserContext, Page } from 'playwright-core'
import { test as base, type TestAPI } from 'vitest'
import { type RunningService, startService } from '../running-service.ts'
import { startUsersServer, type UsersServer } from '../users-server.ts'
import { findChromium, launchChromium, NO_CHROMIUM } from './chromium.ts'
import { ImagesPage } from './images-page.ts'

export const MAX_BYTES = 1_000_000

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
  // The tests share one service, and each signs in as a new user.
  origin: [
    async ({}, use) => {
      const users: UsersServer = await startUsersServer()
      const service: RunningService = await startService({
        USERS_URL: users.url,
        MAX_BYTES: String(MAX_BYTES),
      })
      await use(service.origin)
      await service.stop().finally(users.close)
    },
    { scope: 'worker' },
  ],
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
    const errors: string[] = []
    page.on('pageerror', ({ message }) => errors.push(message))
    page.on('console', (line) => /Content Security Policy/i.test(line.text()) && errors.push(line.text()))
    // Chromium starts to intercept file choosers a moment after the first listener is added, so add one early.
    page.on('filechooser', () => {})
    await use(page)
    await context.close()
    if (errors.length > 0) throw new Error(`The page reported: ${errors.join('\n')}`)
  },
  imagesPage: ({ page, origin }, use) => use(new ImagesPage(page, origin)),
})
