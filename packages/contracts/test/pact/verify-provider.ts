import { readFile } from 'node:fs/promises'
import { relative } from 'node:path'
import { Verifier, type VerifierOptions } from '@pact-foundation/pact'
import { formatReport } from '../../src/core/format-report.ts'
import type { InteractionReport, Report } from '../../src/core/report.ts'
import { readVerdicts } from '../../src/core/verdict.ts'

/** Under these, Pact's verifier would go through a proxy, ask a broker, or leave interactions out. */
const MISLEADING = /_PROXY$|^PACT_(BROKER_|DESCRIPTION|PROVIDER_)/i

/**
 * Pact's own `Verifier`, which fails with a line of JSON, made to fail with a report that people can read.
 * Resolves with the descriptions of the interactions that passed.
 */
export async function verifyProvider(file: string, options: VerifierOptions): Promise<string[]> {
  for (const name of Object.keys(process.env)) if (MISLEADING.test(name)) delete process.env[name]
  process.env.PACT_DO_NOT_TRACK = 'true'

  const results: string = await new Verifier({
    pactUrls: [file],
    logLevel: 'error',
    followRedirects: false,
    ...options,
  })
    .verifyProvider()
    .catch((error: Error) => (error.message.startsWith('{') ? error.message : Promise.reject(error)))

  const interactions: InteractionReport[] = readVerdicts(results).map(
    ({ description, states, mismatches }) => ({
      description,
      states: states.map((name) => ({ name, params: {} })),
      ...(mismatches.length > 0 ? { status: 'failed', mismatches } : { status: 'passed' }),
    }),
  )
  if (interactions.every(({ status }) => status === 'passed'))
    return interactions.map(({ description }) => description)

  const { consumer, provider } = JSON.parse(await readFile(file, 'utf8'))
  const report: Report = {
    pacts: [{ file: relative('.', file), consumer: consumer.name, provider: provider.name, interactions }],
    unreached: [],
  }
  throw new Error(
    `The real ${provider.name} service does not answer as ${consumer.name} expects. ` +
      `Mend the service, or change ${consumer.name} and its pact first.\n\n${formatReport(report)}`,
  )
}
