import { join } from 'node:path'
import { findChromium, LOOPBACK_ONLY, NO_CHROMIUM } from '@testlevels/harness/chromium'
import { startProgram } from '@testlevels/harness/run-program'
import { chromium } from 'playwright-core'
import { beforeEach, expect, onTestFinished, test } from 'vitest'

beforeEach(({ skip }) => skip(!findChromium() && !process.env.TEST_SERVICES, NO_CHROMIUM))

test('lists each note as it was typed', async () => {
  const program = startProgram([join(import.meta.dirname, 'serve.ts')], { env: { PORT: '0' } })
  const [, url] = await program.waitFor(/listening on (\S+)\n/)
  const browser = await chromium.launch({ executablePath: findChromium(), args: LOOPBACK_ONLY })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(url!)

  for (const note of ['milk', '<b>eggs']) {
    await page.getByLabel('Note').fill(note)
    await page.getByRole('button', { name: 'Add' }).click()
  }

  await expect.poll(() => page.getByRole('listitem').allTextContents()).toEqual(['milk', '<b>eggs'])
})
