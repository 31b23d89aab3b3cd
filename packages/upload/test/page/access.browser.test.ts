// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import sharp from 'sharp'
import { expect } from 'vitest'
import { test } from './page-test.ts'
import { testFile } from './images-page.ts'

test('can be used from sign-in to deletion with the keyboard alone', async ({ imagesPage, page }) => {
  const focused = () => page.locator(':focus').allInnerTexts().then(String)
  await imagesPage.seedImages('old.png', 'middle.png')
  await page.goto(imagesPage.origin)

  await page.keyboard.type(`${imagesPage.token}\n`)
  await expect.poll(() => imagesPage.namesInGrid()).toHaveLength(2)
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Enter')])
  await chooser.setFiles(await testFile('new.png'))
  await imagesPage.waitForText('1 of 1 uploaded')

  for (const key of ['Tab', 'Tab', 'Enter', 'ArrowRight']) await page.keyboard.press(key)
  await imagesPage.viewer.getByRole('heading', { name: 'middle.png' }).waitFor()
  for (const key of ['Delete', 'Tab', 'Enter']) await page.keyboard.press(key)

  await expect.poll(focused).toContain('old.png')
  expect(await imagesPage.namesStored()).toEqual(['new.png', 'old.png'])
})

test('fits a narrow phone, even with a long name', async ({ imagesPage, page }) => {
  await page.setViewportSize({ width: 320, height: 640 })
  await imagesPage.openSignInLink()
  await imagesPage.chooseFiles(await testFile(`${'long'.repeat(40)}.png`))
  await imagesPage.waitForText('1 of 1 uploaded')
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320)

  await imagesPage.tiles.click()

  for (const name of ['Close', 'Previous', 'Next', 'Delete', 'Download']) {
    const { x, y, width, height } = (await imagesPage.button(name).boundingBox())!
    expect(x + width, `the right edge of ${name}`).toBeLessThanOrEqual(320)
    expect(y + height, `the lower edge of ${name}`).toBeLessThanOrEqual(640)
  }
})

test('follows the system colour scheme', async ({ imagesPage, page }) => {
  const brightness = async (colorScheme: 'light' | 'dark') => {
    await page.emulateMedia({ colorScheme })
    return (await sharp(await page.screenshot()).stats()).channels[1]!.mean
  }
  await imagesPage.openSignInLink()

  expect(await brightness('light')).toBeGreaterThan(200)
  expect(await brightness('dark')).toBeLessThan(50)
})

test('makes the browser refuse any HTML that a script assigns', async ({ imagesPage, page }) => {
  await page.goto(imagesPage.origin)

  await expect(page.evaluate(`document.body.innerHTML = '<i>'`)).rejects.toThrow('TrustedHTML')
})
