// oxlint-disable vitest/no-standalone-expect -- the rule does not see a `test` that another file extends
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { scratchFolder } from '@testlevels/harness/scratch-folder'
import type { Route } from 'playwright-core'
import { expect } from 'vitest'
import { noise } from '../../src/adapters/imaging/sample-images.ts'
import { test } from './page-test.ts'
import { MAX_BYTES } from './service.ts'
import { file } from './visitor.ts'

test('uploads many picked files, and says for each bad one what is wrong', async ({ visitor }) => {
  const photo = await noise(64, 64).jpeg().toBuffer()
  await visitor.openLink()

  await visitor.pick(
    await file('first.png'),
    await file('notes.png', Buffer.from('Dear diary')),
    await file('cut.jpg', photo.subarray(0, photo.length / 2)),
    await file('huge.jpg', Buffer.alloc(MAX_BYTES * 3)),
    await file('last.jpg', photo),
  )

  await visitor.reads('2 of 5 uploaded, 3 failed')
  expect(await visitor.uploadRow('notes.png').innerText()).toContain('not an image')
  expect(await visitor.uploadRow('cut.jpg').innerText()).toContain('cut off')
  expect(await visitor.uploadRow('huge.jpg').innerText()).toContain('larger than the limit')
  expect((await visitor.namesInGrid()).toSorted()).toEqual(['first.png', 'last.jpg'])

  await visitor.button('Clear').click()
  expect(await visitor.uploadRow('').count()).toBe(0)
})

test('uploads a dropped file, and explains why not a dropped folder', async ({ visitor, page }) => {
  const folder = await scratchFolder()
  await writeFile(join(folder, 'dropped.png'), (await file('dropped.png')).buffer)
  await visitor.openLink()
  await visitor.reads('No images yet')
  const devtools = await page.context().newCDPSession(page)
  const data = { items: [], files: [join(folder, 'dropped.png'), folder], dragOperationsMask: 1 }

  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await devtools.send('Input.dispatchDragEvent', { type, x: 400, y: 500, data })
  }

  await visitor.reads('1 of 2 uploaded, 1 failed')
  expect(await visitor.namesInGrid()).toEqual(['dropped.png'])
  expect(await visitor.uploadRow('testlevels-').innerText()).toContain('If it is a folder')
})

test('uploads a pasted image', async ({ visitor, page }) => {
  const { buffer } = await file('pasted.png')
  await visitor.openLink()

  // An event of our own making, so that the test leaves the developer's clipboard alone.
  await page.evaluate(`{
    const clipboardData = new DataTransfer()
    clipboardData.items.add(new File([Uint8Array.of(${buffer.join()})], 'pasted.png'))
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }))
  }`)

  await expect.poll(() => visitor.namesInGrid()).toEqual(['pasted.png'])
})

test('shows how far a slow upload has come, and lets it be cancelled', async ({ visitor, page }) => {
  await visitor.openLink()
  await visitor.reads('No images yet')
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Network.enable')
  const slowLine = { offline: false, latency: 0, downloadThroughput: -1, uploadThroughput: 16_000 }
  await devtools.send('Network.emulateNetworkConditions', slowLine)

  await visitor.pick(await file('slow.png', Buffer.alloc(MAX_BYTES)))

  const bar = page.getByRole('progressbar', { name: 'slow.png' })
  await expect
    .poll(async () => Number(await bar.getAttribute('value')))
    .toSatisfy((part) => part > 0 && part < 1)
  await visitor.button('Cancel slow.png').click()
  await expect.poll(() => visitor.uploadRow('slow.png').innerText()).toContain('Cancelled')
})

test('sends three files at a time', async ({ visitor, page }) => {
  const held: Route[] = []
  await page.route('**/images', (route) => (held.push(route) > 3 ? route.continue() : undefined))
  await visitor.openLink()

  await visitor.pick(...(await Promise.all(['a', 'b', 'c', 'd', 'e'].map((name) => file(`${name}.png`)))))

  await expect.poll(() => held.length).toBe(3)
  expect(await page.getByText('Waiting').count()).toBe(2)
  for (const route of held.slice(0, 3)) await route.continue()
  await expect.poll(() => visitor.namesInGrid()).toHaveLength(5)
})

test('waits as long as a busy service asks, then sends the file again', async ({ visitor, page }) => {
  await page.clock.install({ time: 0 })
  await page.route('**/images', (route) => route.fulfill({ status: 503, headers: { 'retry-after': '7' } }), {
    times: 1,
  })
  await visitor.openLink()
  await visitor.reads('No images yet')
  await page.clock.pauseAt(3_600_000)

  await visitor.pick(await file('patient.png'))
  await visitor.reads('Trying again in 7 s')
  await page.clock.runFor(6999)
  expect(await visitor.uploadRow('patient.png').innerText()).toContain('Trying again')
  expect(await visitor.namesStored()).toEqual([])
  await page.clock.runFor(1)

  await expect.poll(() => visitor.namesInGrid()).toEqual(['patient.png'])
})

test('offers to retry an upload that the network lost', async ({ visitor, page }) => {
  await page.route('**/images', (route) => route.abort('connectionreset'), { times: 1 })
  await visitor.openLink()

  await visitor.pick(await file('lost.png'))
  await visitor.reads('cannot be reached')
  await visitor.button('Retry lost.png').click()

  await expect.poll(() => visitor.namesInGrid()).toEqual(['lost.png'])
})
