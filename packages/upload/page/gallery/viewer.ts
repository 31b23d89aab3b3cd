import type { Api } from '../api.ts'
import { confirmDelete } from './confirm-delete.ts'
import { find, onClick } from '../elements.ts'
import { messageOf } from '../request-error.ts'
import type { Gallery } from './gallery.ts'
import type { Tile } from './tile.ts'
import { formatDetails, formatName } from './format.ts'

/** How long a download has to start before its blob URL is revoked. */
const DOWNLOAD_GRACE_MS = 60_000

/** The dialog that shows one image at full size, with buttons to browse, download and delete. */
export class Viewer {
  readonly #api: Api
  readonly #gallery: Gallery
  readonly #dialog: HTMLDialogElement = find('#viewer', HTMLDialogElement)
  readonly #picture: HTMLImageElement = find('#viewer-image', HTMLImageElement)
  readonly #note: HTMLElement = find('#viewer-note', HTMLElement)
  readonly #problem: HTMLElement = find('#viewer-problem', HTMLElement)
  #tile: Tile | undefined
  #showing = new AbortController()

  constructor(api: Api, gallery: Gallery) {
    this.#api = api
    this.#gallery = gallery
    const previous = (): void => this.#attempt((tile) => this.#step(tile, -1))
    const next = (): void => this.#attempt((tile) => this.#step(tile, 1))
    const remove = (): void => this.#attempt((tile) => this.#delete(tile))
    const keys: Partial<Record<string, () => void>> = {
      ArrowLeft: previous,
      ArrowRight: next,
      Delete: remove,
    }
    onClick('#viewer-previous', previous)
    onClick('#viewer-next', next)
    onClick('#viewer-delete', remove)
    onClick('#viewer-download', () => this.#attempt((tile) => this.#download(tile)))
    onClick('#viewer-close', () => this.#dialog.close())
    this.#dialog.addEventListener('keydown', ({ key }) => keys[key]?.())
    this.#dialog.addEventListener('close', () => {
      // The event comes late, and by then another image may be open.
      if (this.#dialog.open) return
      this.#showing.abort()
      const { button } = this.#tile ?? {}
      ;(button?.isConnected ? button : find('#choose', HTMLElement)).focus()
    })
  }

  /** The thumbnail shows at once, and the original takes its place when it has come. */
  show(tile: Tile): void {
    this.#showing.abort()
    this.#showing = new AbortController()
    this.#tile = tile
    this.#picture.src = tile.picture.src
    this.#picture.alt = tile.image.name
    this.#picture.width = tile.image.width
    this.#picture.height = tile.image.height
    this.#note.textContent = ''
    find('#viewer-name', HTMLElement).textContent = tile.image.name
    find('#viewer-facts', HTMLElement).textContent = formatDetails(tile.image)
    // Not `disabled`, which would take the focus away from the button that was just pressed.
    find('#viewer-previous', HTMLElement).ariaDisabled = String(!this.#gallery.hasNeighbour(tile, -1))
    find('#viewer-next', HTMLElement).ariaDisabled = String(!this.#gallery.hasNeighbour(tile, 1))
    if (!this.#dialog.open) this.#dialog.showModal()
    this.#attempt(() => this.#showOriginal(tile, this.#showing.signal))
  }

  #attempt(action: (tile: Tile) => Promise<void>): void {
    const { signal } = this.#showing
    this.#problem.textContent = ''
    if (!this.#tile) return
    action(this.#tile).catch((error: unknown) => {
      if (!signal.aborted) this.#problem.textContent = messageOf(error)
    })
  }

  async #showOriginal({ image, picture, loaded }: Tile, signal: AbortSignal): Promise<void> {
    const url: string = URL.createObjectURL(await this.#api.file(image, 'original', signal))
    signal.addEventListener('abort', () => URL.revokeObjectURL(url))
    const trial: HTMLImageElement = Object.assign(document.createElement('img'), { src: url })
    const canShow: boolean = await trial.decode().then(
      () => true,
      () => false,
    )
    if (!canShow) await loaded
    if (signal.aborted) return
    this.#picture.src = canShow ? url : picture.src
    if (canShow) return
    this.#picture.removeAttribute('width')
    this.#picture.removeAttribute('height')
    this.#note.textContent = `This browser cannot show this ${formatName(image)} file, so here is its thumbnail.`
  }

  async #step(tile: Tile, step: 1 | -1): Promise<void> {
    const neighbour: Tile | undefined = await this.#gallery.neighbourOf(tile, step)
    if (neighbour && this.#dialog.open) this.show(neighbour)
  }

  async #download({ image }: Tile): Promise<void> {
    const href: string = URL.createObjectURL(await this.#api.file(image, 'original'))
    Object.assign(document.createElement('a'), { href, download: image.name }).click()
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS)
  }

  async #delete(tile: Tile): Promise<void> {
    if (!(await confirmDelete(tile.image.name))) return
    await this.#api.delete(tile.image)
    const neighbour: Tile | undefined =
      (await this.#gallery.neighbourOf(tile, 1)) ?? (await this.#gallery.neighbourOf(tile, -1))
    this.#gallery.remove(tile)
    if (this.#tile !== tile) return
    this.#tile = neighbour
    this.#dialog.close()
  }
}
