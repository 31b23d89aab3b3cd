/** What came of one provider: its address, or the reason why there is none. */
export type Outcome = { provider: string; ip: string } | { provider: string; error: Error }

/**
 * No provider gave an address, or too few gave the same one. The message has a line for each provider.
 *
 * @example
 * if (error instanceof NoAddressError) console.table(error.outcomes)
 */
export class NoAddressError extends Error {
  override name = 'NoAddressError'
  /** One for each provider, in the order of the list. */
  readonly outcomes: readonly Outcome[]

  constructor(outcomes: readonly Outcome[], agree: number) {
    const headline: string = outcomes.some((outcome) => 'ip' in outcome)
      ? `fewer than ${agree} providers agree on the address`
      : 'no provider gave an address'
    const lines: string[] = outcomes.map(
      (outcome) =>
        `  ${outcome.provider}: ${'ip' in outcome ? `answered ${outcome.ip}` : outcome.error.message}`,
    )
    super([headline, ...lines].join('\n'))
    this.outcomes = outcomes
  }
}
