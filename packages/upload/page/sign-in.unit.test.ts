import { describe, expect, test, vi } from 'vitest'
import { domPage, files } from '../test/dom/dom-page.ts'
import { problem } from '../test/dom/page-network.ts'
import { startPage } from './start-page.ts'

const setup = () => domPage(startPage, 'mine.png')
const WRONG_TOKEN = 'That token was not accepted. It may be mistyped or revoked.'

test('asks for a token, and sends nothing, when it has none', async () => {
  const page = await (await setup()).open('#about')

  expect(page.texts('button')).toEqual(['Sign in'])
  expect(page.texts('#sign-in-problem')).toEqual([''])
  expect(page.focused()).toBe('token')
  expect(page.network.requests).toEqual([])
  expect(location.hash).toBe('#about')
})

test('signs in with the token in a link, and takes it out of the address', async () => {
  const page = await (await setup()).open('?from=mail#token=good%2Dtoken')

  expect(page.namesInGrid()).toEqual(['mine.png'])
  expect(page.shows('#sign-in')).toBe(false)
  expect(page.shows('#sign-out')).toBe(true)
  expect(location.href).toBe('http://localhost/photos/?from=mail')
})

test.each(['a+b/c=', '100%'])('takes the token %s from a link as it is', async (token) => {
  const page = await setup()
  const identify = vi.spyOn(page.service.authenticator, 'identify')

  await page.open(`#token=${token}`)

  expect(identify).toHaveBeenCalledWith(token)
})

test.each([' good-token ', 'http://localhost/#token=good-token'])(
  'signs in with %j typed in',
  async (typed) => {
    const page = await (await setup()).open('')

    await page.signIn(typed)

    expect(page.namesInGrid()).toEqual(['mine.png'])
    expect(sessionStorage.getItem('token')).toBe('good-token')
    expect(page.get('#token')).toHaveProperty('value', '')
    expect(page.focused()).toBe('Choose images')
  },
)

test('keeps the browser from sending the form itself', async () => {
  const page = await (await setup()).open('')

  expect(await page.fire('submit', {}, '#sign-in')).toEqual({ prevented: true })
})

test('says that a token is wrong, and forgets it', async () => {
  const page = await (await setup()).open('#token=mistyped')

  expect(page.texts('#sign-in-problem')).toEqual([WRONG_TOKEN])
  expect(sessionStorage).toHaveLength(0)
})

test.each(['写真a', 'a写真', ' '])(
  'refuses the token %j unsent, because no header can hold it',
  async (typed) => {
    const page = await (await setup()).open('')

    await page.signIn(typed)

    expect(page.texts('#sign-in-problem')).toEqual([WRONG_TOKEN])
    expect(page.focused()).toBe('token')
    expect(page.network.requests).toEqual([])
  },
)

describe("the tab's storage", () => {
  test('keeps the user signed in after a reload', async () => {
    const page = await setup()
    sessionStorage.setItem('token', 'good-token')

    await page.open('')

    expect(page.namesInGrid()).toEqual(['mine.png'])
  })

  test('gives way to the token in a link', async () => {
    const page = await setup()
    sessionStorage.setItem('token', 'other-token')

    await page.open('#token=good-token')

    expect(page.namesInGrid()).toEqual(['mine.png'])
  })

  test('is not needed to sign in', async () => {
    const page = await setup()
    vi.stubGlobal('sessionStorage', undefined)
    await page.open('')

    await page.signIn('good-token')

    expect(page.namesInGrid()).toEqual(['mine.png'])
  })

  test('is emptied on signing out, before the page loads afresh', async () => {
    const page = await (await setup()).open()

    await page.click('Sign out')

    expect(sessionStorage).toHaveLength(0)
    expect(page.reload).toHaveBeenCalledOnce()
  })
})

test('loads afresh when a sign-in link is opened in its tab', async () => {
  const page = await (await setup()).open()

  history.replaceState(null, '', '#token=other-token')
  await page.fire('hashchange')

  expect(page.reload).toHaveBeenCalled()
})

test('does not load afresh when the address gets another fragment', async () => {
  const page = await (await setup()).open()

  history.replaceState(null, '', '#about')
  await page.fire('hashchange')

  expect(page.reload).not.toHaveBeenCalled()
})

describe('a token that is revoked', () => {
  test('closes the viewer, and the next user sees none of its images', async () => {
    const page = await (await setup()).open()
    page.network.answer(/original/, problem(401))

    await page.click('mine.png')
    expect(page.texts('button')).toEqual(['Sign in'])

    await page.signIn('other-token')
    expect(page.namesInGrid()).toEqual([])
  })

  test('fails an upload, which can be sent again after the next sign-in', async () => {
    const page = await (await setup()).open()
    page.network.answer(/POST/, problem(401, 'Unknown.'))
    await page.choose(files('late.png'))

    await page.signIn('good-token')
    expect(page.texts('.state')).toEqual([WRONG_TOKEN])
    await page.click('Retry late.png')

    expect(page.namesInGrid()).toEqual(['late.png', 'mine.png'])
  })
})

test('uploads nothing that is pasted before signing in', async () => {
  const page = await (await setup()).open('')

  await page.fire('paste', { clipboardData: { files: files('early.png') } })

  expect(page.network.requests).toEqual([])
})
