import { UsageError } from '@testlevels/cli'
import { abortable, type Clock, TimeoutError, withTimeout } from '@testlevels/clock'
import { type Answer, answer, NoAnswerError } from './answer.ts'
import { asHandlers, type Handler, type Handlers } from './handlers.ts'
import { Reach } from './reach.ts'
import type { Mismatch, ProviderState } from './report.ts'

/** A request as Pact's verifier sent it. `path` includes the query. */
export interface ReplayedRequest {
  method: string
  path: string
  headers: Headers
  body: Uint8Array<ArrayBuffer>
}

/** Runs `work` with the network cut off, and tells `onAttempt` what it tried to reach. */
export type Offline = <Result>(
  work: () => Promise<Result>,
  onAttempt: (target: string) => void,
) => Promise<Result>

export interface DoubleSettings {
  handlers: Handlers
  origin: string
  timeoutMs: number
  clock: Clock
  offline: Offline
}

/** The user's handlers, standing where the provider would. Whatever they do wrong becomes a mismatch. */
export class Double {
  readonly reach = new Reach()
  readonly #settings: DoubleSettings

  constructor(settings: DoubleSettings) {
    this.#settings = settings
  }

  async respond(states: ProviderState[], replayed: ReplayedRequest): Promise<Answer | Mismatch> {
    const { origin, timeoutMs, clock, offline } = this.#settings
    const { method, path, headers, body } = replayed
    const url: string = origin + path
    const mismatch = (problem: string, found: string): Mismatch => ({
      place: `${method} ${url}`,
      problem,
      expected: 'a response from a handler',
      found,
    })

    const ask = async (signal: AbortSignal): Promise<Answer> => {
      const handlers: Handler[] = await this.#handlersFor(states)
      const hasBody: boolean = body.length > 0 && method !== 'GET' && method !== 'HEAD'
      return answer(
        handlers,
        new Request(url, { method, headers, body: hasBody ? body : null, signal }),
        this.reach,
      )
    }
    let attempt: string | undefined
    const outcome: Answer | Mismatch = await withTimeout({ clock, timeoutMs }, (signal) =>
      abortable(
        offline(
          () => ask(signal),
          (target) => (attempt ??= target),
        ),
        signal,
      ),
    ).catch((error: unknown) => {
      if (error instanceof UsageError) throw error
      if (error instanceof NoAnswerError) return mismatch(error.message, error.found)
      if (error instanceof TimeoutError) return mismatch('the handler did not finish', error.message)
      return mismatch('the handler threw', String(error))
    })
    // Even if the handler caught the refusal: in a test run, its answer would come from the network.
    return attempt === undefined
      ? outcome
      : mismatch('the handler tried to use the network', `a call to ${attempt}, refused`)
  }

  async #handlersFor(states: ProviderState[]): Promise<Handler[]> {
    const { handlers } = this.#settings
    const list: Handler[] =
      typeof handlers === 'function'
        ? asHandlers('The result of the handlers function', await setUp(handlers, states))
        : asHandlers('The list of handlers', handlers)
    this.reach.offer(list)
    return list
  }
}

async function setUp(
  handlers: (states: ProviderState[]) => unknown,
  states: ProviderState[],
): Promise<unknown> {
  try {
    return await handlers(structuredClone(states))
  } catch (error) {
    throw new NoAnswerError('the handlers function threw for these provider states', String(error))
  }
}
