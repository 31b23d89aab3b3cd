import { fileURLToPath } from 'node:url'
import { UsageError } from '@testlevels/cli'
import { systemClock } from '@testlevels/clock'
import { offline } from './offline.ts'
import { readPact } from './pact-file.ts'
import { startPactVerifier } from './pact-verifier.ts'
import { Double } from '../core/double.ts'
import type { Handlers } from '../core/handlers.ts'
import { parseOrigin } from '../core/origin.ts'
import type { Pact } from '../core/pact.ts'
import type { Report } from '../core/report.ts'
import { verify } from '../core/verify.ts'

export interface VerifyDoubleOptions {
  /** Pact files, V2 to V4: paths or `file:` URLs. */
  pacts: readonly (string | URL)[]
  handlers: Handlers
  /** The origin that the handlers expect, with a base path if they have one. Relative paths need none. */
  origin?: string
  /** Also fail if there is a handler that no interaction reaches. */
  strict?: boolean
  /** How long the handlers may take over one interaction: 10 seconds unless set, an hour at most. */
  timeoutMs?: number
}

/**
 * Replays every HTTP interaction of the pacts against msw handlers, with Pact's own verifier. Rejects with a
 * `DriftError` if they differ, and with another error if there was nothing to check.
 *
 * @example
 * test('the handlers do what the pact says', async () => {
 *   await verifyDouble({ pacts: ['pacts/web-users.json'], handlers, origin: 'https://users.example.com' })
 * })
 */
export async function verifyDouble(options: VerifyDoubleOptions): Promise<Report> {
  const { handlers, strict = false, timeoutMs = 10_000 } = options
  const origin: string = parseOrigin(options.origin)
  if (!Array.isArray(options.pacts)) throw new UsageError('pacts must be an array of pact files')
  if (!Number.isInteger(timeoutMs) || timeoutMs < 1 || timeoutMs > 3_600_000) {
    throw new UsageError(`timeoutMs must be a whole number from 1 to 3600000, not ${timeoutMs}`)
  }
  const pacts: Pact[] = []
  for (const file of options.pacts)
    pacts.push(await readPact(typeof file === 'string' ? file : fileURLToPath(file)))

  const double = new Double({ handlers, origin, timeoutMs, clock: systemClock, offline })
  const { replay, stop } = startPactVerifier(process.env, timeoutMs)
  return verify({ pacts, double, replay, strict }).finally(stop)
}
