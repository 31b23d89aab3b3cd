/** A PNG of 3 by 2 pixels. */
export const PNG: Buffer<ArrayBuffer> = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAMAAAACCAIAAAASFvFNAAAACXBIWXMAAAPoAAAD6AG1e1JrAAAAD0lEQVQImWNgaGiAIjgLADkUBgGSoGmFAAAAAElFTkSuQmCC',
  'base64',
)

/** Calls a running service as one user. */
export class ApiClient {
  readonly origin: string
  readonly token: string

  constructor(origin: string, token: string) {
    this.origin = origin
    this.token = token
  }

  call(path: string, init?: RequestInit): Promise<Response> {
    return fetch(this.origin + path, { ...init, headers: { authorization: `Bearer ${this.token}` } })
  }

  upload(content: Uint8Array = PNG, name = 'photo.png'): Promise<Response> {
    const body = new FormData()
    body.set('file', new Blob([new Uint8Array(content)]), name)
    return this.call('/images', { method: 'POST', body })
  }

  /** An upload that must succeed. Returns the path of the new image. */
  async addImage(content?: Uint8Array, name?: string): Promise<string> {
    const response: Response = await this.upload(content, name)
    if (response.status !== 201) throw new Error(`The upload failed: ${await response.text()}`)
    return String(response.headers.get('location'))
  }
}
