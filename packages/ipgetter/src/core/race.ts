import { asError, type Clock, TimeoutError } from '@testlevels/runtime'
import { type Provider, ProviderError } from './ip-getter.ts'
import { NoAddressError, type Outcome } from './no-address-error.ts'

/** How long to wait for an answer before the next provider is asked too. */
const HEAD_START_MS = 250

export interface RaceRules {
  providers: readonly Provider[]
  /** How many providers must give the same address. */
  agree: number
  clock: Clock
  /** Called with the names of the providers that gave the address that won. */
  onAgreed?: (providers: string[]) => void
}

interface Resolvers {
  resolve: (ip: string) => void
  reject: (reason: unknown) => void
}

/** One round of asking the providers. When it settles `finish`, no request or timer is left. */
export class Race {
  readonly #rules: RaceRules
  readonly #finish: Resolvers
  readonly #unasked: Provider[]
  readonly #running = new Map<Provider, AbortController>()
  readonly #outcomes = new Map<Provider, Outcome>()
  readonly #votes = new Map<string, number>()
  #cancelHeadStart: (() => void) | undefined

  constructor(rules: RaceRules, finish: Resolvers) {
    this.#rules = rules
    this.#finish = finish
    this.#unasked = [...rules.providers]
  }

  start(): void {
    for (let asked = 0; asked < this.#rules.agree; asked++) void this.#askNext()
  }

  giveUp(reason: unknown): void {
    if (!(reason instanceof TimeoutError)) return this.#fail(reason)
    for (const provider of this.#running.keys()) {
      this.#outcomes.set(provider, { provider: provider.name, error: new ProviderError(reason.message) })
    }
    this.#fail(this.#noAddress())
  }

  async #askNext(): Promise<void> {
    const provider: Provider | undefined = this.#unasked.shift()
    if (!provider) return
    this.#cancelHeadStart?.()
    this.#cancelHeadStart = this.#rules.clock.after(HEAD_START_MS, () => void this.#askNext())

    const request = new AbortController()
    this.#running.set(provider, request)
    const outcome: Outcome = await provider.getIP(request.signal).then(
      (ip) => ({ provider: provider.name, ip }),
      (error: unknown) => ({ provider: provider.name, error: asError(error) }),
    )
    if (request.signal.aborted) return
    this.#running.delete(provider)
    this.#outcomes.set(provider, outcome)

    const votesBefore: number = this.#mostVotes()
    if ('ip' in outcome && this.#vote(outcome.ip) === this.#rules.agree) this.#succeed(outcome.ip)
    else if (this.#outcomes.size === this.#rules.providers.length) this.#fail(this.#noAddress())
    // This provider failed or gave another address, so the next one takes its place.
    else if (this.#mostVotes() === votesBefore) void this.#askNext()
  }

  #vote(ip: string): number {
    const votes: number = (this.#votes.get(ip) ?? 0) + 1
    this.#votes.set(ip, votes)
    return votes
  }

  #mostVotes(): number {
    return Math.max(0, ...this.#votes.values())
  }

  #noAddress(): NoAddressError {
    const outcomes: Outcome[] = this.#rules.providers.map(
      (provider) =>
        this.#outcomes.get(provider) ?? {
          provider: provider.name,
          error: new ProviderError('not asked before the time ran out'),
        },
    )
    return new NoAddressError(outcomes, this.#rules.agree)
  }

  #succeed(ip: string): void {
    this.#cancelTheRest()
    const agreed: Outcome[] = [...this.#outcomes.values()].filter(
      (outcome) => 'ip' in outcome && outcome.ip === ip,
    )
    this.#rules.onAgreed?.(agreed.map(({ provider }) => provider))
    this.#finish.resolve(ip)
  }

  #fail(reason: unknown): void {
    this.#cancelTheRest()
    this.#finish.reject(reason)
  }

  #cancelTheRest(): void {
    this.#cancelHeadStart?.()
    for (const request of this.#running.values()) request.abort()
  }
}
