import { UsageError } from '@testlevels/runtime'
import type { IPGetter } from './ip-getter.ts'
import { Race, type RaceRules } from './race.ts'

/**
 * Asks as few providers as it can, and waits for none of them for long: the next is asked at once when one
 * fails or disagrees, and after a head start when they are slow. The losers are cancelled.
 */
export function hedgedGetter(rules: RaceRules): IPGetter {
  const { providers, agree } = rules
  if (!Number.isInteger(agree) || agree < 1 || agree > providers.length) {
    throw new UsageError(
      `agree must be from 1 to the number of different providers (${providers.length}), not ${agree}`,
    )
  }

  return {
    async getIP(signal?: AbortSignal): Promise<string> {
      signal?.throwIfAborted()
      let race: Race
      const result = new Promise<string>((resolve, reject) => {
        race = new Race(rules, { resolve, reject })
        race.start()
      })
      const giveUp = (): void => race.giveUp(signal?.reason)
      signal?.addEventListener('abort', giveUp)
      return result.finally(() => signal?.removeEventListener('abort', giveUp))
    },
  }
}
