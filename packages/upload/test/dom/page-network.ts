// Joins the page's `fetch` and `XMLHttpRequest` to the real routes, in memory.
import { setImmediate as nextTurn } from 'node:timers/promises'
import { abortable } from '@testlevels/runtime'
import type { App } from '@testlevels/service/http'
import { vi } from 'vitest'
import { type Gate, gate } from '../fakes/faults.ts'

/** The page is under a proxy's prefix, so a request that is not relative finds no route. */
export const PAGE_URL = 'http://localhost/photos/'

/** `asUsual` hands the request to the service. */
export type Answer = (asUsual: () => Promise<Response>) => Response | Promise<Response>

export const unreachable: Answer = () => Promise.reject(new TypeError('Failed to fetch'))

/** The service does what it is asked, and the page never hears of it. */
export const answerLost: Answer = (asUsual) => asUsual().then(() => unreachable(asUsual))

export function problem(status: number, detail?: string, headers: Record<string, string> = {}): Answer {
  return () => Response.json({ detail }, { status, headers })
}

export class PageNetwork {
  /** Every request so far, such as `GET images?limit=30`. */
  readonly requests: string[] = []
  /** The `upload` of each XMLHttpRequest, on which a test reports progress. */
  readonly uploads: EventTarget[] = []
  /** If set, the service gets this in place of the `limit` that the page asks for. */
  pageSize: number | undefined
  readonly #app: App
  readonly #rules: { pattern: RegExp; answer: Answer }[] = []
  #inProgress = 0

  constructor(app: App) {
    this.#app = app
    vi.stubGlobal('fetch', (url: string, init: RequestInit) => this.#send(url, init))
    vi.stubGlobal('XMLHttpRequest', xmlHttpRequest(this.uploads))
  }

  /** The next requests that match get these answers in turn. */
  answer(pattern: RegExp, ...answers: Answer[]): void {
    for (const answer of answers) this.#rules.push({ pattern, answer })
  }

  /** The next request that matches waits on its way to the service. Call the result to let it through. */
  hold(pattern: RegExp, answer: Answer = (asUsual) => asUsual()): () => Promise<void> {
    const held: Gate = gate()
    this.answer(pattern, (asUsual) => held.pass().then(() => answer(asUsual)))
    return () => this.#release(held)
  }

  /** The next request that matches reaches the service, and its answer waits. Call the result to deliver it. */
  holdAnswer(pattern: RegExp): () => Promise<void> {
    const held: Gate = gate()
    this.answer(pattern, (asUsual) => asUsual().finally(held.pass))
    return () => this.#release(held)
  }

  /** Resolves once the service has nothing to answer, and the page has had some turns to ask for more. */
  async idle(): Promise<void> {
    for (let quietTurns = 0; quietTurns < 5; quietTurns = this.#inProgress > 0 ? 0 : quietTurns + 1) {
      await nextTurn()
    }
  }

  #release(held: Gate): Promise<void> {
    held.open()
    return this.idle()
  }

  async #send(url: string, init: RequestInit): Promise<Response> {
    const signal: AbortSignal = init.signal ?? new AbortController().signal
    signal.throwIfAborted()
    const line = `${init.method ?? 'GET'} ${url}`
    this.requests.push(line)
    const sent: string = this.pageSize ? url.replace(/\blimit=\d+/, `limit=${this.pageSize}`) : url
    const asUsual = (): Promise<Response> => this.#inject(new URL(sent, PAGE_URL).href, init, signal)
    const at: number = this.#rules.findIndex(({ pattern }) => pattern.test(line))
    const [rule] = at === -1 ? [] : this.#rules.splice(at, 1)
    if (!rule) return abortable(asUsual(), signal)
    const response: Response = await abortable(Promise.resolve(rule.answer(asUsual)), signal)
    // As in a browser, the signal also ends a body that is still arriving.
    return new Response(response.body?.pipeThrough(new TransformStream(), { signal }), response)
  }

  async #inject(url: string, init: RequestInit, signal: AbortSignal): Promise<Response> {
    if (!url.startsWith(PAGE_URL)) return new Response(null, { status: 404 })
    this.#inProgress++
    try {
      const request = new Request(url, { ...init, signal: null })
      const { statusCode: status, rawPayload } = await this.#app.inject({
        method: request.method as 'GET',
        url: url.replace(PAGE_URL, '/'),
        headers: Object.fromEntries(request.headers),
        body: request.body ? Buffer.from(await request.arrayBuffer()) : undefined,
      })
      return new Response(status === 204 ? null : bodyOf(rawPayload, signal), { status })
    } finally {
      this.#inProgress--
    }
  }
}

/** A body that has arrived, and that the signal ends until it is read. */
function bodyOf(bytes: Uint8Array, signal: AbortSignal): ReadableStream {
  return new ReadableStream({
    start(body): void {
      signal.addEventListener('abort', () => body.error(signal.reason))
      body.enqueue(bytes)
      body.close()
    },
  })
}

/** As much of XMLHttpRequest as the page uses, on top of `fetch`. happy-dom's would open a socket. */
function xmlHttpRequest(uploads: EventTarget[]): unknown {
  return class extends EventTarget {
    timeout = 0
    readonly upload = new EventTarget()
    readonly #headers = new Headers()
    readonly #stop = new AbortController()
    #target = { method: '', url: '' }

    open(method: string, url: string): void {
      this.#target = { method, url }
    }

    setRequestHeader(name: string, value: string): void {
      this.#headers.set(name, value)
    }

    abort(): void {
      this.#stop.abort('abort')
    }

    send(body: FormData): void {
      uploads.push(this.upload)
      if (this.timeout > 0) setTimeout(() => this.#stop.abort('timeout'), this.timeout)
      const [{ method, url }, { signal }] = [this.#target, this.#stop]
      void fetch(url, { method, body, headers: this.#headers, signal })
        .then(async (response) => {
          const getResponseHeader = (name: string): string | null => response.headers.get(name)
          Object.assign(this, {
            status: response.status,
            responseText: await response.text(),
            getResponseHeader,
          })
          return 'load'
        })
        .catch(() => signal.reason ?? 'error')
        .then((type) => this.dispatchEvent(new Event(type)))
    }
  }
}
