import type { Api, Image, ImageList } from '../api.ts'
import { find } from '../elements.ts'
import { messageOf } from '../request-error.ts'
import { Tile } from './tile.ts'

/** The grid of thumbnails, newest first. It loads more as its end scrolls into view. */
export class Gallery {
  readonly #api: Api
  readonly #onOpen: (tile: Tile) => void
  readonly #grid: HTMLElement = find('#grid', HTMLElement)
  readonly #more: HTMLElement = find('#more', HTMLElement)
  readonly #problem: HTMLElement = find('#grid-problem', HTMLElement)
  readonly #endInView: IntersectionObserver
  #tiles: Tile[] = []
  /** Undefined before the first page, null after the last. */
  #cursor: string | null | undefined
  #loading: Promise<ImageList> | undefined

  constructor(api: Api, onOpen: (tile: Tile) => void) {
    this.#api = api
    this.#onOpen = onOpen
    this.#more.addEventListener('click', () => void this.#loadMore())
    this.#endInView = new IntersectionObserver(
      (entries) => entries.some(({ isIntersecting }) => isIntersecting) && void this.#loadMore(),
      { rootMargin: '200px' },
    )
  }

  restart(): void {
    for (const tile of this.#tiles.splice(0)) tile.remove()
    this.#cursor = this.#loading = undefined
    this.#updateEmptyMessage()
    void this.#loadMore()
  }

  addNewest(image: Image): void {
    this.#add(image, 'first')
    this.#updateEmptyMessage()
  }

  remove(tile: Tile): void {
    this.#tiles = this.#tiles.filter((other) => other !== tile)
    tile.remove()
    this.#updateEmptyMessage()
  }

  /** The tile after or before this one. Past the last, it loads more first. */
  async neighbourOf(tile: Tile, step: 1 | -1): Promise<Tile | undefined> {
    if (step === 1 && tile === this.#tiles.at(-1)) await this.#loadMore()
    return this.#tiles[this.#tiles.indexOf(tile) + step]
  }

  hasNeighbour(tile: Tile, step: 1 | -1): boolean {
    return step === 1 ? tile !== this.#tiles.at(-1) || this.#cursor !== null : tile !== this.#tiles[0]
  }

  async #loadMore(): Promise<void> {
    if (this.#cursor === null) return
    const loading: Promise<ImageList> = (this.#loading ??= this.#api.list(this.#cursor))
    const outcome: ImageList | string = await loading.catch(messageOf)
    // Another caller has shown this page, or the gallery was restarted meanwhile.
    if (loading !== this.#loading) return
    this.#loading = undefined
    this.#endInView.disconnect()
    if (typeof outcome === 'string') this.#showProblem(outcome)
    else this.#showPage(outcome)
  }

  #showPage({ items, nextCursor }: ImageList): void {
    const added: (Tile | undefined)[] = items.map((image) => this.#add(image, 'last'))
    if (document.activeElement === this.#more) added.find(Boolean)?.button.focus()
    this.#cursor = nextCursor
    this.#problem.textContent = ''
    this.#more.textContent = 'Load more'
    this.#more.hidden = nextCursor === null
    this.#endInView.observe(this.#more)
    this.#updateEmptyMessage()
  }

  #showProblem(message: string): void {
    this.#problem.textContent = message
    this.#more.textContent = 'Try again'
    this.#more.hidden = false
  }

  #add(image: Image, place: 'first' | 'last'): Tile | undefined {
    // An image that is uploaded while a page is loading can also be in that page.
    if (this.#tiles.some((tile) => tile.image.id === image.id)) return undefined
    const tile = new Tile(image, this.#api)
    tile.button.addEventListener('click', () => this.#onOpen(tile))
    this.#tiles[place === 'first' ? 'unshift' : 'push'](tile)
    this.#grid[place === 'first' ? 'prepend' : 'append'](tile.item)
    return tile
  }

  #updateEmptyMessage(): void {
    find('#empty', HTMLElement).hidden = this.#tiles.length > 0 || this.#cursor !== null
  }
}
