import type { Api, Image } from '../api.ts'
import { find, newItem } from '../elements.ts'
import { formatSummary } from './format.ts'

/** One image in the grid. */
export class Tile {
  readonly image: Image
  readonly item: HTMLLIElement = newItem('#tile')
  readonly button: HTMLButtonElement = find('button', HTMLButtonElement, this.item)
  readonly picture: HTMLImageElement = find('img', HTMLImageElement, this.item)
  /** Resolves once the thumbnail has come, or has failed to. */
  readonly loaded: Promise<unknown>
  readonly #removed = new AbortController()

  constructor(image: Image, api: Api) {
    this.image = image
    this.button.title = image.name
    find('.name', HTMLElement, this.item).textContent = image.name
    find('.facts', HTMLElement, this.item).textContent = formatSummary(image)
    this.loaded = api.file(image, 'thumbnail', this.#removed.signal).then(
      (thumbnail) => (this.picture.src = URL.createObjectURL(thumbnail)),
      () => this.button.classList.add('no-preview'),
    )
  }

  remove(): void {
    this.#removed.abort()
    URL.revokeObjectURL(this.picture.src)
    this.item.remove()
  }
}
