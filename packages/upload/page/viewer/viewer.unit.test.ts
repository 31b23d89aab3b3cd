import { describe, expect, test, vi } from 'vitest'
import { contentOf, type DomPage, domPage, files, listInThrees } from '../../test/dom/dom-page.ts'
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
    expect(page.texts('#viewer-note')).toEqual([expect.stringContaining('has not come yet')])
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

  test('stops downloading once the user has left its image', async () => {
    const page = await setup()
    const cancel = vi.fn()
    page.network.answer(/original/, () => new Response(new ReadableStream({ cancel })))

    for (const button of ['new', 'Next']) await page.click(button)

    expect(cancel).toHaveBeenCalled()
  })

  test('keeps neither the note nor the late thumbnail of an image which the user has left', async () => {
    const page = await domPage(startPage, 'old', 'new')
    vi.spyOn(HTMLImageElement.prototype, 'decode').mockRejectedValueOnce(new Error('EncodingError'))
    const thumbnailArrives = page.network.hold(/thumbnail/)
    await page.open()
    for (const button of ['new', 'Next']) await page.click(button)

    await thumbnailArrives()

    expect(await contentOf(pictureUrl(page))).toBe('a photo')
    expect(page.texts('#viewer-note')).toEqual([''])
  })

  test('is that of its own image, where two have one name', async () => {
    const page = await setup([])
    for (const content of ['older', 'newer']) await page.choose([new File([content], 'a.png')])
    const seen = []

    for (const button of ['a.png', 'Next', 'Previous']) {
      await page.click(button)
      seen.push(await contentOf(pictureUrl(page)))
    }

    expect(seen).toEqual(['newer', 'older', 'newer'])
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
    expect(page.texts('#viewer-problem')).toEqual(['Could not load the full image. S3 is down.'])

    await page.click('Next')
    expect(page.texts('#viewer-problem')).toEqual([''])
  })

  test('loses the reason, and is loaded, once a download of it succeeds', async () => {
    const page = await setup()
    vi.spyOn(page.window.HTMLAnchorElement.prototype, 'click').mockReturnValue()
    page.network.answer(/original/, problem(503))

    for (const button of ['new', 'Download']) await page.click(button)

    expect(page.texts('#viewer-problem')).toEqual([''])
    expect(await contentOf(pictureUrl(page))).toBe('a photo')
  })

  test.each([
    ['Close', []],
    ['Next', ['middle']],
  ])('does not come back with its download after %s', async (button, names) => {
    const page = await setup()
    vi.spyOn(page.window.HTMLAnchorElement.prototype, 'click').mockReturnValue()
    page.network.answer(/original/, problem(503))
    const arrive = page.network.hold(/original/)
    page.network.answer(/original/, problem(503))
    for (const each of ['new', 'Download', button]) await page.click(each)

    await arrive()

    expect(shown(page)).toEqual(names)
  })

  test('is said to be deleted, with no id, if another tab has deleted it', async () => {
    const page = await setup(['only'])
    const { items } = await page.service.userImages.list({ limit: 1 })
    await page.service.userImages.delete(items[0]!.id)

    await page.click('only')

    expect(page.texts('#viewer-problem')).toEqual([
      'Could not load the full image. It has been deleted, perhaps in another tab.',
    ])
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
    await page.click('old')

    await page.choose(files('new'))
    expect(disabled(page)).toEqual(['next'])
    await page.click('Previous')

    expect(shown(page)).toEqual(['new'])
  })

  test('loads more of the list only past its last image', async () => {
    const page = await listInThrees(startPage, 4)
    await page.click('2.png')
    expect(disabled(page)).toEqual([])
    for (const button of ['Previous', 'Next']) await page.click(button)
    expect(page.namesInGrid()).toHaveLength(3)

    await page.click('Next')

    expect(shown(page)).toEqual(['1.png'])
  })

  test('shows that it waits for the list, says why that failed, and tries again on Next', async () => {
    const page = await listInThrees(startPage, 4)
    const fail = page.network.hold(/cursor/, problem(503, 'The database is down.'))
    for (const button of ['2.png', 'Next']) await page.click(button)
    expect(page.shows('#viewer-loading')).toBe(true)

    await fail()
    expect(page.shows('#viewer-loading')).toBe(false)
    expect(page.texts('#viewer-problem')).toEqual(['Could not load the next images. The database is down.'])

    await page.click('Next')
    expect(shown(page)).toEqual(['1.png'])
    expect(page.texts('#viewer-problem')).toEqual([''])
  })

  test('stays where the user has gone while the list loads', async () => {
    const page = await listInThrees(startPage, 4)
    const arrive = page.network.hold(/cursor/)
    for (const button of ['2.png', 'Next', 'Previous']) await page.click(button)

    await arrive()

    expect(shown(page)).toEqual(['3.png'])
    expect(page.shows('#viewer-loading')).toBe(false)
  })

  test('goes on when the part of the list comes that the grid has asked for already', async () => {
    const page = await listInThrees(startPage, 4)
    const arrive = page.network.hold(/cursor/)
    await page.scroll({ toTheEnd: true })
    for (const button of ['2.png', 'Next']) await page.click(button)

    await arrive()

    expect(shown(page)).toEqual(['1.png'])
  })

  test('does not open the viewer again if it is closed while the list loads', async () => {
    const page = await listInThrees(startPage, 4)
    const arrive = page.network.hold(/cursor/)
    for (const button of ['2.png', 'Next', 'Close']) await page.click(button)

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
