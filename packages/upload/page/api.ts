import type { Image as StoredImage } from '../src/core/image.ts'
import { RequestError, requestErrorFrom, UNREACHABLE } from './request-error.ts'

/** An image as it arrives in JSON, where a date is a string. */
export type Image = Omit<StoredImage, 'createdAt'> & { createdAt: string }

export interface ImageList {
  items: Image[]
  nextCursor: string | null
}

const PAGE_SIZE = 30
const LIST_TIMEOUT_MS = 30_000

/** The service's routes. The URLs are relative, so the page also works under a proxy's path prefix. */
export class Api {
  token = ''
  readonly #onWrongToken: () => void

  constructor(onWrongToken: () => void) {
    this.#onWrongToken = onWrongToken
  }

  async list(cursor: string | undefined): Promise<ImageList> {
    const query = new URLSearchParams({
      limit: String(PAGE_SIZE),
      ...(cursor && { cursor }),
    })
    return (await this.#send(`images?${query}`, { signal: AbortSignal.timeout(LIST_TIMEOUT_MS) })).json()
  }

  async file({ id }: Image, which: 'original' | 'thumbnail', signal?: AbortSignal): Promise<Blob> {
    return (await this.#send(`images/${id}/${which}`, { signal })).blob()
  }

  /** An image that is gone already, deleted in another tab perhaps, counts as deleted. */
  async delete({ id }: Image): Promise<void> {
    await this.#send(`images/${id}`, { method: 'DELETE' }).catch((error: unknown) => {
      if (!(error instanceof RequestError && error.status === 404)) throw error
    })
  }

  /** Uses XMLHttpRequest, because `fetch` does not report an upload's progress. */
  upload(file: File, onProgress: (fraction: number) => void, signal: AbortSignal): Promise<Image> {
    return new Promise<string>((resolve, reject) => {
      signal.throwIfAborted()
      const request = new XMLHttpRequest()
      request.open('POST', 'images')
      request.setRequestHeader('authorization', `Bearer ${this.token}`)
      request.upload.addEventListener('progress', ({ loaded, total }) => onProgress(loaded / total))
      request.addEventListener('error', () => reject(new RequestError(UNREACHABLE)))
      request.addEventListener('abort', () => reject(signal.reason))
      request.addEventListener('load', () => {
        const { status, responseText } = request
        if (status === 201) resolve(responseText)
        else reject(this.#toError(status, responseText, request.getResponseHeader('retry-after')))
      })
      signal.addEventListener('abort', () => request.abort())
      const form = new FormData()
      form.append('file', file)
      request.send(form)
    }).then((body) => JSON.parse(body))
  }

  async #send(url: string, init: RequestInit): Promise<Response> {
    const response: Response = await fetch(url, {
      ...init,
      headers: { authorization: `Bearer ${this.token}` },
    })
    if (response.ok) return response
    throw this.#toError(response.status, await response.text(), response.headers.get('retry-after'))
  }

  #toError(status: number, body: string, retryAfter: string | null): RequestError {
    if (status === 401) this.#onWrongToken()
    return requestErrorFrom(status, body, retryAfter)
  }
}
