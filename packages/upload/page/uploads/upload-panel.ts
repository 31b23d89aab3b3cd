import type { Api, Image } from '../api.ts'
import { find, onClick } from '../elements.ts'
import { type State, UploadRow } from './upload-row.ts'

/** A browser opens six connections to a host. The others are left for thumbnails. */
const MAX_PARALLEL_UPLOADS = 3

/** Sends files a few at a time, and shows how each is doing. */
export class UploadPanel {
  readonly #api: Api
  readonly #onUploaded: (image: Image) => void
  #rows: UploadRow[] = []

  constructor(api: Api, onUploaded: (image: Image) => void) {
    this.#api = api
    this.#onUploaded = onUploaded
    onClick('#uploads-clear', () => this.#clearFinished())
    addEventListener('beforeunload', (event) => {
      if (this.#rowsInState('waiting', 'sending').length > 0) event.preventDefault()
    })
  }

  add(files: File[]): void {
    for (const file of files) {
      const row = new UploadRow(file, () => this.#advance())
      this.#rows.push(row)
      find('#upload-rows', HTMLElement).append(row.item)
    }
    this.#advance()
  }

  #rowsInState(...states: State[]): UploadRow[] {
    return this.#rows.filter(({ state }) => states.includes(state))
  }

  #advance(): void {
    const free = MAX_PARALLEL_UPLOADS - this.#rowsInState('sending').length
    for (const row of this.#rowsInState('waiting').slice(0, free)) {
      void row.send(this.#api).then((image) => {
        if (image) this.#onUploaded(image)
        this.#advance()
      })
    }
    const failed: number = this.#rowsInState('refused', 'failed').length
    const summary = `${this.#rowsInState('done').length} of ${this.#rows.length} uploaded`
    find('#uploads-summary', HTMLElement).textContent = failed > 0 ? `${summary}, ${failed} failed` : summary
    find('#uploads', HTMLElement).hidden = this.#rows.length === 0
  }

  #clearFinished(): void {
    for (const { item } of this.#rowsInState('done', 'refused', 'failed')) item.remove()
    this.#rows = this.#rowsInState('waiting', 'sending')
    this.#advance()
    if (this.#rows.length === 0) find('#choose', HTMLElement).focus({ preventScroll: true })
  }
}
