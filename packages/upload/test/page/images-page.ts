import { randomUUID } from 'node:crypto'
import type { Locator, Page } from 'playwright-core'
import { quarters } from '../sample-images.ts'

export interface PickedFile {
  name: string
  mimeType: string
  buffer: Buffer
}

/** A file as a browser hands it over. Without `content` it is a small PNG. */
export async function testFile(name: string, content?: Buffer): Promise<PickedFile> {
  return { name, mimeType: 'image/png', buffer: content ?? (await quarters().png().toBuffer()) }
}

/** A new user with a browser tab. It finds things as a person does, by their role and their words. */
export class ImagesPage {
  // With a `+`, which a careless reading of the link would turn into a space.
  readonly token = `user-${randomUUID()}+`
  readonly page: Page
  readonly origin: string

  constructor(page: Page, origin: string) {
    this.page = page
    this.origin = origin
  }

  get tiles(): Locator {
    return this.page.getByRole('list', { name: 'Your images' }).getByRole('button')
  }

  get viewer(): Locator {
    return this.page.getByRole('dialog')
  }

  button(name: string): Locator {
    return this.page.getByRole('button', { name, exact: true })
  }

  uploadRow(name: string): Locator {
    return this.page.getByRole('region', { name: 'Uploads' }).getByRole('listitem').filter({ hasText: name })
  }

  namesInGrid(): Promise<string[]> {
    return this.tiles.locator('.name').allTextContents()
  }

  /** Waits for the words, and answers with the whole text of the element that shows them. */
  async waitForText(words: string | RegExp): Promise<string> {
    return this.page.getByText(words).filter({ visible: true }).innerText()
  }

  async openSignInLink(): Promise<void> {
    await this.page.goto(`${this.origin}/#token=${this.token}`)
  }

  async chooseFiles(...files: PickedFile[]): Promise<void> {
    const [chooser] = await Promise.all([
      this.page.waitForEvent('filechooser'),
      this.button('Choose images').click(),
    ])
    await chooser.setFiles(files)
  }

  /** Uploads by the API, oldest first, for a test that is not about uploading. */
  async seedImages(...files: (PickedFile | string)[]): Promise<void> {
    for (const each of files) {
      const { name, buffer } = typeof each === 'string' ? await testFile(each) : each
      const body = new FormData()
      body.append('file', new File([new Uint8Array(buffer)], name))
      await this.#call('/images', { method: 'POST', body })
    }
  }

  /** What the service holds, whatever the page shows. */
  async namesStored(): Promise<string[]> {
    const { items } = (await this.#call('/images')) as { items: { name: string }[] }
    return items.map(({ name }) => name)
  }

  async #call(path: string, init?: RequestInit): Promise<unknown> {
    const response: Response = await fetch(this.origin + path, {
      ...init,
      headers: { authorization: `Bearer ${this.token}` },
    })
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`)
    return response.json()
  }
}
