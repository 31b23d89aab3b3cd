// The page on happy-dom, with the real routes and core behind it. Layout, real keys and real files are for the
// browser tests.
import { resolveObjectURL } from 'node:buffer'
import type { Element, HTMLElement, HTMLInputElement, Window } from 'happy-dom'
import { type MockInstance, vi } from 'vitest'
import { photo } from '../fakes/fake-service.ts'
import { type FakeApi, fakeApi } from '../fakes/fake-api.ts'
import { openWindow, stubScrolling } from './dom-window.ts'
import { PAGE_URL, PageNetwork } from './page-network.ts'

export const files = (...names: string[]): File[] => names.map((name) => new File(['a photo'], name))

export const numbered = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `${index + 1}.png`)

/** What a `blob:` URL holds, or undefined once it is revoked. */
export const contentOf = (url: string): Promise<string> | undefined => resolveObjectURL(url)?.text()

/** The page before its script has run. The service holds these images, oldest first. */
export async function domPage(startPage: () => void, ...images: string[]): Promise<DomPage> {
  const service: FakeApi = await fakeApi()
  for (const name of images) await service.userImages.upload(photo({ name }))
  return new DomPage(service, startPage)
}

/** An open page whose list comes three images at a time, not thirty. `1.png` is the oldest image. */
export async function listInThrees(startPage: () => void, count: number): Promise<DomPage> {
  const page: DomPage = await domPage(startPage, ...numbered(count))
  page.network.pageSize = 3
  return page.open()
}

/** The page object. Each action resolves once the page has done all that it can. */
export class DomPage {
  readonly window: Window = openWindow(PAGE_URL)
  readonly reload: MockInstance = vi.spyOn(this.window.location, 'reload').mockReturnValue()
  readonly service: FakeApi
  readonly network: PageNetwork
  readonly #scroll: (toTheEnd?: boolean) => void = stubScrolling()
  readonly #startPage: () => void

  constructor(service: FakeApi, startPage: () => void) {
    this.service = service
    this.network = new PageNetwork(service.app)
    this.#startPage = startPage
  }

  async open(link = '#token=good-token', state: object | null = null): Promise<this> {
    this.window.history.replaceState(state, '', PAGE_URL + link)
    this.#startPage()
    await this.network.idle()
    return this
  }

  /** The page that a browser would have after the reload which this one has asked for. */
  afterReload(): Promise<DomPage> {
    if (this.reload.mock.calls.length === 0) throw new Error('The page has not asked for a reload')
    const { history, location, sessionStorage } = this.window
    const next = new DomPage(this.service, this.#startPage)
    for (const [key, value] of Object.entries(sessionStorage)) next.window.sessionStorage.setItem(key, value)
    return next.open(location.hash, history.state)
  }

  get(selector: string): HTMLElement {
    const element: Element | null = this.window.document.querySelector(selector)
    if (!element) throw new Error(`The page has no ${selector}`)
    return element as HTMLElement
  }

  /** The text of each element that matches and can be seen. */
  texts(selector: string): string[] {
    return this.#visible(selector).map(({ textContent }) => textContent.trim())
  }

  shows(selector: string): boolean {
    return this.#visible(selector).length > 0
  }

  namesInGrid(): string[] {
    return this.texts('#grid .name')
  }

  /** The name of the button or field that has the focus. */
  focused(): string {
    return nameOf(this.window.document.activeElement as HTMLElement)
  }

  /** Presses the button that can be seen and has this name. A tile's name is its image's. */
  click(name: string): Promise<void> {
    const button: HTMLElement | undefined = this.#visible('button').find((each) => nameOf(each) === name)
    if (!button) throw new Error(`The page shows no button "${name}"`)
    button.focus()
    button.click()
    return this.network.idle()
  }

  signIn(typed: string): Promise<void> {
    ;(this.get('#token') as HTMLInputElement).value = typed
    return this.click('Sign in')
  }

  async choose(chosen: File[]): Promise<void> {
    Object.assign(this.get('#picker'), { files: chosen })
    await this.fire('change', {}, '#picker')
  }

  scroll({ toTheEnd }: { toTheEnd: boolean }): Promise<void> {
    this.#scroll(toTheEnd)
    return this.network.idle()
  }

  /** Resolves with whether the page has prevented what the browser would do. */
  async fire(type: string, details = {}, selector = 'body'): Promise<{ prevented: boolean }> {
    const event: object = Object.assign(
      new this.window.Event(type, { bubbles: true, cancelable: true }),
      details,
    )
    const isAllowed: boolean = this.get(selector).dispatchEvent(event as never)
    await this.network.idle()
    return { prevented: !isAllowed }
  }

  wait(ms: number): Promise<void> {
    vi.advanceTimersByTime(ms)
    return this.network.idle()
  }

  /** What the service holds, whatever the page shows. */
  async namesStored(): Promise<string[]> {
    return (await this.service.userImages.list({ limit: 200 })).items.map(({ name }) => name)
  }

  #visible(selector: string): HTMLElement[] {
    const all = [...this.window.document.querySelectorAll(selector)] as HTMLElement[]
    return all.filter((element) => !element.closest('[hidden], dialog:not([open])'))
  }
}

function nameOf(element: HTMLElement & { ariaLabel?: string }): string {
  const label: string | null = element.ariaLabel ?? element.getAttribute('aria-label')
  return label ?? (element.title || element.textContent.trim() || element.id)
}
