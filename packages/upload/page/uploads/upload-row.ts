import type { Api, Image } from '../api.ts'
import { find, newItem } from '../elements.ts'
import { RequestError, messageOf } from '../request-error.ts'

export type State = 'waiting' | 'sending' | 'done' | 'refused' | 'failed'

const MAX_ATTEMPTS = 5
const MAX_PAUSE_SECONDS = 60
/** The file itself is at fault, so sending it again would not help. */
const REFUSALS: readonly number[] = [400, 413, 415, 422]
const ACTIONS: Record<State, string> = {
  waiting: 'Cancel',
  sending: 'Cancel',
  done: '',
  refused: '',
  failed: 'Retry',
}

function pause(seconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    setTimeout(resolve, seconds * 1000)
    signal.addEventListener('abort', () => reject(signal.reason))
  })
}

/** Uploads one file, and shows its progress in a row. */
export class UploadRow {
  readonly item: HTMLLIElement = newItem('#upload-row')
  state: State = 'waiting'
  readonly #file: File
  readonly #onChange: () => void
  readonly #action: HTMLButtonElement = find('button', HTMLButtonElement, this.item)
  readonly #bar: HTMLProgressElement = find('progress', HTMLProgressElement, this.item)
  readonly #text: HTMLElement = find('.state', HTMLElement, this.item)
  #sending: AbortController | undefined

  constructor(file: File, onChange: () => void) {
    this.#file = file
    this.#onChange = onChange
    find('.name', HTMLElement, this.item).textContent = file.name
    this.#bar.ariaLabel = file.name
    this.#show('waiting', 'Waiting')
    this.#action.addEventListener('click', () => this.#act())
  }

  /** Resolves with the image. On a failure it shows the reason and resolves with undefined. */
  async send(api: Api): Promise<Image | undefined> {
    const { signal } = (this.#sending = new AbortController())
    this.#show('sending', 'Uploading')
    try {
      await this.#file.slice(0, 1).arrayBuffer()
    } catch {
      this.#show('refused', 'This cannot be read. If it is a folder, add the files that are in it.')
      return undefined
    }
    try {
      const image: Image = await this.#sendWithRetries(api, signal)
      this.#show('done', 'Uploaded')
      return image
    } catch (error) {
      const isRefusal: boolean = error instanceof RequestError && REFUSALS.includes(error.status)
      this.#show(isRefusal ? 'refused' : 'failed', signal.aborted ? 'Cancelled' : messageOf(error))
      return undefined
    }
  }

  async #sendWithRetries(api: Api, signal: AbortSignal): Promise<Image> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await api.upload(this.#file, (fraction) => this.#progress(fraction), signal)
      } catch (error) {
        const asked: number | undefined = error instanceof RequestError ? error.retryAfterSeconds : undefined
        if (asked === undefined || asked > MAX_PAUSE_SECONDS || attempt === MAX_ATTEMPTS) throw error
        const seconds: number = Math.max(asked, 2 ** (attempt - 1))
        this.#show('sending', `The service is busy. Trying again in ${seconds} s`)
        await pause(seconds, signal)
      }
    }
  }

  #progress(fraction: number): void {
    this.#bar.value = fraction
    this.#text.textContent = fraction < 1 ? `${Math.floor(fraction * 100)}%` : 'Making the thumbnail'
  }

  #act(): void {
    if (this.state === 'sending') this.#sending?.abort()
    else if (this.state === 'waiting') this.#show('failed', 'Cancelled')
    else this.#show('waiting', 'Waiting')
    this.#onChange()
  }

  #show(state: State, text: string): void {
    this.state = this.item.dataset.state = state
    this.#text.textContent = text
    this.#bar.value = state === 'done' ? 1 : 0
    this.#action.textContent = ACTIONS[state]
    this.#action.ariaLabel = `${ACTIONS[state]} ${this.#file.name}`
    this.#action.hidden = ACTIONS[state] === ''
  }
}
