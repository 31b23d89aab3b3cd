import { describe, expect, test, vi } from 'vitest'
import { contentOf, type DomPage, domPage, files } from '../../test/dom/dom-page.ts'
import { problem } from '../../test/dom/page-network.ts'
import { startPage } from '../start-page.ts'

/** The grid shows `new`, `middle` and `old`, unless it is given other images. */
const setup = async (images = ['old', 'middle', 'new']) => (await domPage(startPage, ...images)).open()
const shown = (page: DomPage) => page.texts('#viewer-name')
const pictureUrl = (page: DomPage) => page.get('#viewer-image').getAttribute('src')!
const press = (page: DomPage, key: string) => page.fire('keydown', { key }, '#viewer')
const disabled = (page: DomPage) =>
  ['previous', 'next'].filter((button) => page.get(`#viewer-${button}`).ariaDisabled === 'true')

describe('the picture', () => {
  test('is the thumbnail at full size, until the original has come', async () => {
    const page = await setup(['<i>.png'])
    const arrive = page.network.hold(/original/)

    await page.click('<i>.png')
    expect(await contentOf(pictureUrl(page))).toBe('a thumbnail')
    await arrive()

    expect(await contentOf(pictureUrl(page))).toBe('a photo')
    expect(page.get('#viewer-image')).toMatchObject({ alt: '<i>.png', width: 4, height: 3 })
    expect(shown(page)).toEqual(['<i>.png'])
    expect(page.texts('#viewer-facts')).toEqual([expect.stringMatching(/^PNG · 4/)])
    expect(page.texts('#viewer-note')).toEqual([''])
    expect(page.texts('#viewer-problem')).toEqual([''])
  })

  test('is the thumbnail at its own size, with a note, if the browser cannot decode the original', async () => {
    const page = await domPage(startPage, 'a')
    vi.spyOn(HTMLImageElement.prototype, 'decode').mockRejectedValue(new Error('EncodingError'))
    const thumbnailArrives = page.network.hold(/thumbnail/)
    await page.open()

    await page.click('a')
    await thumbnailArrives()

    expect(await contentOf(pictureUrl(page))).toBe('a thumbnail')
    expect(page.get('#viewer-image').matches('[width], [height]')).toBe(false)
    expect(page.texts('#viewer-note')).toEqual([
      'This browser cannot show this PNG file, so here is its thumbnail.',
    ])
  })

  test('is not replaced by that of an image which the user has left', async () => {
    const page = await setup()
    const decoding = Promise.withResolvers<void>()
    vi.spyOn(HTMLImageElement.prototype, 'decode').mockReturnValueOnce(decoding.promise)
    await page.click('new')
    await page.click('Next')
    const before = pictureUrl(page)

    decoding.resolve()
    await page.network.idle()

    expect(pictureUrl(page)).toBe(before)
  })

  test.each(['Next', 'Close'])('is freed on %s', async (button) => {
    const page = await setup()
    await page.click('new')
    const url = pictureUrl(page)

    await page.click(button)

    expect(contentOf(url)).toBeUndefined()
  })

  test('does not wait for a thumbnail that is slow', async () => {
    const page = await domPage(startPage, 'a')
    page.network.hold(/thumbnail/)
    await page.open()

    await page.click('a')

    expect(await contentOf(pictureUrl(page))).toBe('a photo')
  })

  test('has the reason below it if the original fails, until the user moves on', async () => {
    const page = await setup()
    page.network.answer(/original/, problem(503, 'S3 is down.'))

    await page.click('new')
    expect(page.texts('#viewer-problem')).toEqual(['S3 is down.'])

    await page.click('Next')
    expect(page.texts('#viewer-problem')).toEqual([''])
  })

  test('has no complaint about an original that the user did not wait for', async () => {
    const page = await setup()
    page.network.hold(/original/)
    await page.click('new')

    await page.click('Next')

    expect(page.texts('#viewer-problem')).toEqual([''])
  })
})

describe('browsing', () => {
  test.each([
    ['ArrowLeft', 'new'],
    ['ArrowRight', 'old'],
    ['ArrowUp', 'middle'],
  ])('with %s goes from the middle to %s', async (key, name) => {
    const page = await setup()
    await page.click('middle')

    await press(page, key)

    expect(shown(page)).toEqual([name])
  })

  test.each([
    ['new', 'Previous', ['previous']],
    ['old', 'Next', ['next']],
  ])('stops at %s, where %s is marked as disabled', async (name, button, marked) => {
    const page = await setup()
    await page.click(name)

    await page.click(button)

    expect(shown(page)).toEqual([name])
    expect(disabled(page)).toEqual(marked)
    expect(page.texts('#viewer-problem')).toEqual([''])
  })

  test('follows the grid after an upload', async () => {
    const page = await setup(['old'])
    await page.choose(files('new'))
    await page.click('old')

    await page.click('Previous')

    expect(shown(page)).toEqual(['new'])
  })

  const THIRTY_ONE = Array.from({ length: 31 }, (_, index) => String(index + 1))

  test('loads more of the list only past its last image', async () => {
    const page = await setup(THIRTY_ONE)
    await page.click('2')
    expect(disabled(page)).toEqual([])
    for (const button of ['Previous', 'Next']) await page.click(button)
    expect(page.namesInGrid()).toHaveLength(30)

    await page.click('Next')

    expect(shown(page)).toEqual(['1'])
  })

  test('does not open the viewer again if it is closed while the list loads', async () => {
    const page = await setup(THIRTY_ONE)
    const arrive = page.network.hold(/cursor/)
    for (const button of ['2', 'Next', 'Close']) await page.click(button)

    await arrive()

    expect(shown(page)).toEqual([])
  })

  test('ends with the focus on the tile of the last image seen', async () => {
    const page = await setup()

    for (const button of ['new', 'Next', 'Close']) await page.click(button)

    expect(page.shows('#viewer')).toBe(false)
    expect(page.focused()).toBe('middle')
  })

  test('goes on when the `close` event of an earlier image comes late', async () => {
    const page = await setup()
    await page.click('new')

    await page.fire('close', {}, '#viewer')

    expect(await contentOf(pictureUrl(page))).toBe('a photo')
  })
})

test('downloads the original under its name, and frees it a minute later', async () => {
  const page = await setup(['写真.png'])
  await page.click('写真.png')
  const follow = vi.spyOn(page.window.HTMLAnchorElement.prototype, 'click').mockReturnValue()
  vi.useFakeTimers({ toFake: ['setTimeout'] })

  await page.click('Download')

  const { href, download } = follow.mock.contexts[0] as HTMLAnchorElement
  await page.wait(59_999)
  expect(download).toBe('写真.png')
  expect(await contentOf(href)).toBe('a photo')
  await page.wait(1)
  expect(contentOf(href)).toBeUndefined()
})

describe('deleting', () => {
  test('asks first, and keeps the image on "Keep it"', async () => {
    const page = await setup(['<i>.png'])
    await page.click('<i>.png')

    await press(page, 'Delete')
    expect(page.texts('#confirm-text')).toEqual(['<i>.png will be gone for good.'])
    await page.click('Keep it')

    expect(shown(page)).toEqual(['<i>.png'])
    expect(await page.namesStored()).toEqual(['<i>.png'])
  })

  test('keeps the image on Escape, whatever the answer was the time before', async () => {
    const page = await setup()
    for (const button of ['new', 'Delete', 'Delete for good', 'old', 'Delete']) await page.click(button)

    // Escape closes a dialog and leaves its `returnValue` as it is.
    await page.fire('close', {}, '#confirm')

    expect(await page.namesStored()).toEqual(['middle', 'old'])
  })

  test.each([
    ['middle', ['new', 'old'], 'old'],
    ['old', ['new', 'middle'], 'middle'],
  ])('the image named %s leaves %j, with the focus on %s', async (name, left, focused) => {
    const page = await setup()

    for (const button of [name, 'Delete', 'Delete for good']) await page.click(button)

    expect(page.namesInGrid()).toEqual(left)
    expect(await page.namesStored()).toEqual(left)
    expect(page.shows('#viewer')).toBe(false)
    expect(page.focused()).toBe(focused)
  })

  test('takes the image out of the order of browsing', async () => {
    const page = await setup()

    for (const button of ['middle', 'Delete', 'Delete for good', 'new', 'Next']) await page.click(button)

    expect(shown(page)).toEqual(['old'])
  })

  test('the only image frees its thumbnail, and shows that there is none', async () => {
    const page = await setup(['only'])
    const thumbnail = page.get('#grid img').getAttribute('src')!

    for (const button of ['only', 'Delete', 'Delete for good']) await page.click(button)

    expect(page.shows('#empty')).toBe(true)
    expect(page.focused()).toBe('Choose images')
    expect(contentOf(thumbnail)).toBeUndefined()
  })

  test('counts an image that is gone already as deleted', async () => {
    const page = await setup(['only'])
    page.network.answer(/^DELETE/, problem(404, 'No such image.'))

    for (const button of ['only', 'Delete', 'Delete for good']) await page.click(button)

    expect(page.namesInGrid()).toEqual([])
    expect(page.shows('#viewer')).toBe(false)
  })

  test('keeps the image, and says why, when the service fails', async () => {
    const page = await setup(['only'])
    page.network.answer(/^DELETE/, problem(503, 'The database is down.'))

    for (const button of ['only', 'Delete', 'Delete for good']) await page.click(button)

    expect(page.namesInGrid()).toEqual(['only'])
    expect(page.texts('#viewer-problem')).toEqual(['The database is down.'])
  })

  test('gives up a thumbnail that is still on its way', async () => {
    const page = await domPage(startPage, 'a')
    page.network.hold(/thumbnail/)
    const tile = (await page.open()).get('.tile')

    for (const button of ['a', 'Delete', 'Delete for good']) await page.click(button)

    expect(tile.className).toContain('no-preview')
  })

  test('leaves the viewer open if the user has moved on meanwhile', async () => {
    const page = await setup()
    const finish = page.network.hold(/^DELETE/)
    for (const button of ['new', 'Delete', 'Delete for good', 'Next']) await page.click(button)

    await finish()

    expect(shown(page)).toEqual(['middle'])
    expect(page.namesInGrid()).toEqual(['middle', 'old'])
  })
})
