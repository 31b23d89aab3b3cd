import { describe, expect, test } from 'vitest'
import { contentOf, domPage, files, listInThrees, numbered } from '../../test/dom/dom-page.ts'
import { type Answer, problem, unreachable } from '../../test/dom/page-network.ts'
import { startPage } from '../start-page.ts'

const LIST = /^GET images\?/
const UNREACHABLE = 'The service cannot be reached. Check that it is running, then try again.'

test('shows each image with its thumbnail, its size and its name as text', async () => {
  const page = await (await domPage(startPage, '<i>&amp;.png')).open()

  expect(page.namesInGrid()).toEqual(['<i>&amp;.png'])
  expect(page.texts('#grid .facts')).toEqual([expect.stringMatching(/^4 × 3 · /)])
  expect(await contentOf(page.get('#grid img').getAttribute('src')!)).toBe('a thumbnail')
  expect(page.shows('#empty')).toBe(false)
  expect(page.shows('#more')).toBe(false)
})

describe('a thumbnail that fails', () => {
  test('is tried again after pauses that double up to 30 s, until it comes', async () => {
    const page = await domPage(startPage, 'a.png')
    page.network.answer(/thumbnail/, ...Array(7).fill(problem(503)))
    await page.open()

    for (const seconds of [1, 2, 4, 8, 16, 30]) await page.wait(seconds * 1000)
    await page.wait(29_999)
    expect(page.shows('.tile.no-preview')).toBe(true)
    await page.wait(1)

    expect(page.shows('.tile.no-preview')).toBe(false)
    expect(await contentOf(page.get('#grid img').getAttribute('src')!)).toBe('a thumbnail')
  })

  test('is not asked for again if the image has been deleted', async () => {
    const page = await domPage(startPage, 'a.png')
    page.network.answer(/thumbnail/, problem(404))
    await page.open()

    await page.wait(60_000)

    expect(page.shows('.tile.no-preview')).toBe(true)
  })
})

describe('"No images yet"', () => {
  test('shows only once the service has said so', async () => {
    const page = await domPage(startPage)
    const answer = page.network.hold(LIST)

    await page.open()
    expect(page.shows('#empty')).toBe(false)

    await answer()
    expect(page.shows('#empty')).toBe(true)
  })

  test('goes with the first upload', async () => {
    const page = await (await domPage(startPage)).open()

    await page.choose(files('first.png'))

    expect(page.shows('#empty')).toBe(false)
  })
})

describe('a long list', () => {
  test('loads 30 images, newest first, and 30 more each time that its end comes into view', async () => {
    const page = await (await domPage(startPage, ...numbered(61))).open()

    await page.scroll({ toTheEnd: false })
    expect(page.namesInGrid()).toHaveLength(30)
    await page.scroll({ toTheEnd: true })
    expect(page.namesInGrid()).toHaveLength(60)
    await page.scroll({ toTheEnd: true })
    expect(page.namesInGrid()).toEqual(numbered(61).toReversed())
    expect(page.focused()).not.toBe('1.png')

    await page.scroll({ toTheEnd: true })
    expect(page.network.requests.filter((line) => LIST.test(line))).toHaveLength(3)
  })

  test('moves the focus from "Load more" to the first image that it has added', async () => {
    const page = await listInThrees(startPage, 5)

    await page.click('Load more')

    expect(page.focused()).toBe('2.png')
  })

  test('asks once for a page that is wanted twice', async () => {
    const page = await listInThrees(startPage, 4)
    const answer = page.network.hold(LIST)

    await page.scroll({ toTheEnd: true })
    await page.click('Loading…')
    await answer()

    expect(page.network.requests.filter((line) => LIST.test(line))).toHaveLength(2)
  })

  test('waits for "Try again" after a failure, however the user scrolls, and then follows the scrolling again', async () => {
    const page = await listInThrees(startPage, 7)
    page.network.answer(LIST, unreachable)

    await page.scroll({ toTheEnd: true })
    await page.scroll({ toTheEnd: true })
    expect(page.texts('#more')).toEqual(['Try again'])

    await page.click('Try again')
    await page.scroll({ toTheEnd: true })
    expect(page.namesInGrid()).toHaveLength(7)
  })
})

describe('a list that fails', () => {
  test.each<[string, Answer]>([
    [UNREACHABLE, unreachable],
    ['The database is down.', problem(503, 'The database is down.')],
    ['The service answered with error 502.', () => new Response('<h1>Bad Gateway</h1>', { status: 502 })],
    ['The service answered with error 500.', () => Response.json({ detail: {} }, { status: 500 })],
  ])('says "%s", and loads on "Try again"', async (message, failure) => {
    const page = await listInThrees(startPage, 4)
    page.network.answer(LIST, failure)

    await page.click('Load more')
    expect(page.texts('#grid-problem')).toEqual([message])

    const answer = page.network.hold(LIST)
    await page.click('Try again')
    expect(page.texts('#grid-problem')).toEqual([''])
    await answer()
    expect(page.namesInGrid()).toHaveLength(4)
  })

  test('is given up after 30 s of silence, however long it has taken in all, and whatever else is answered', async () => {
    const page = await listInThrees(startPage, 4)
    const { readable, writable } = new TransformStream()
    page.network.answer(LIST, () => new Response(readable))
    await page.click('Load more')
    await page.wait(20_000)
    await writable.getWriter().write(Buffer.from('{'))
    await page.network.idle()
    await page.click('4.png')
    await page.wait(29_999)
    expect(page.texts('#grid-problem')).toEqual([''])
    await page.wait(1)
    expect(page.texts('#grid-problem')).toEqual([UNREACHABLE])
  })
})
