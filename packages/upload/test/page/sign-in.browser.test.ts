// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import { expect } from 'vitest'
import { test } from './page-test.ts'

test('stays signed in after a reload', async ({ imagesPage, page }) => {
  await imagesPage.seedImages('mine.png')
  await imagesPage.openSignInLink()

  await page.reload()

  await expect.poll(() => imagesPage.namesInGrid()).toEqual(['mine.png'])
})

test('shows no images after signing out', async ({ imagesPage, page }) => {
  await imagesPage.seedImages('mine.png')
  await imagesPage.openSignInLink()
  await imagesPage.waitForText('mine.png')

  await imagesPage.button('Sign out').click()

  await page.getByLabel('Token').waitFor()
  expect(await imagesPage.namesInGrid()).toEqual([])
})

test('signs in with a link that is opened in a tab where the page is loaded already', async ({
  imagesPage,
  page,
}) => {
  await page.goto(imagesPage.origin)
  await page.getByLabel('Token').waitFor()

  await imagesPage.openSignInLink()

  expect(await imagesPage.waitForText('No images yet')).toContain('appear here')
})
