import { basename, extname } from 'node:path'
import { UsageError } from '@testlevels/runtime'
import { isObject, valueAt } from './formats/json-value.ts'
import { Double } from './handlers/double.ts'
import type { Handlers } from './handlers/handlers.ts'
import { offline } from './handlers/offline.ts'
import { type Origins, originsFor, parseOrigin } from './handlers/origin.ts'
import { realClock } from './handlers/real-clock.ts'
import type { DocumentSource } from './openapi/openapi.ts'
import type { Router } from './openapi/router.ts'
import type { Pact } from './pact/pact.ts'
import { statesToSkip } from './pact/states.ts'
import { type PactSettings, verifyPact } from './pact/verify-pact.ts'
import { conclude } from './report/conclude.ts'
import type { DocumentReport, PactReport, Report } from './report/report.ts'
import { type ContractFile, type OpenApiSource, readContract, readDocument } from './formats/contract-file.ts'

export interface VerifyDoubleOptions extends Origins {
  /** Pact files, V2 to V4: paths or `file:` URLs. */
  pacts: readonly (string | URL)[]
  /** OpenAPI 3.0 or 3.1, one or several: a path, a `file:` URL, or the document itself. */
  openapi?: OpenApiSource | readonly OpenApiSource[]
  handlers: Handlers
  /** Also fail if there is a handler that no interaction reaches. */
  strict?: boolean
  /** Also fail if a handler returns a field that the contract does not know. */
  exact?: boolean
  /** Leave out a pact's interactions in these provider states: by the whole name, or else by a part of it. */
  skipStates?: readonly string[]
  /** How long the handlers may take over one interaction: 10 seconds unless set, an hour at most. */
  timeoutMs?: number
}

/** With an OpenAPI document, no pact is needed. */
export type VerifyOpenApiOptions = Partial<VerifyDoubleOptions> &
  Required<Pick<VerifyDoubleOptions, 'openapi' | 'handlers'>>

/**
 * Checks msw handlers against pacts, with Pact's own verifier, and against OpenAPI documents. Rejects with a
 * `DriftError` if they differ, and with another error if there was nothing to check.
 *
 * @example
 * test('the handlers answer as the provider does', async () => {
 *   await verifyDouble({ pacts: ['pacts/web-users.json'], handlers, origin: 'https://users.example.com' })
 *   await verifyDouble({ openapi: 'openapi.yaml', handlers })
 * })
 */
export async function verifyDouble(options: VerifyDoubleOptions | VerifyOpenApiOptions): Promise<Report> {
  const { handlers, strict = false, exact = false, skipStates = [], timeoutMs = 10_000 } = options
  if (!Number.isInteger(timeoutMs) || timeoutMs < 1 || timeoutMs > 3_600_000) {
    throw new UsageError(`timeoutMs must be a whole number from 1 to 3600000, not ${timeoutMs}`)
  }
  const { pacts, documents } = await readContracts(options)
  const origins: (string | undefined)[] = originsFor(
    [...pacts.map(({ provider }) => [provider]), ...documents.map(namesOf)],
    options,
  )
  const routers: Router[] = await routersFor(documents, origins.slice(pacts.length))
  const double = new Double({ handlers, timeoutMs, clock: realClock, offline })

  const settings = { double, exact, skippedStates: statesToSkip(pacts, skipStates) }
  const pactReports: PactReport[] = await verifyPacts(pacts, origins, settings, timeoutMs)
  if (routers.length === 0) return conclude({ pacts: pactReports }, double, strict)

  const { verifyDocuments } = await import('./openapi/verify-documents.ts')
  const documentReports: DocumentReport[] = await verifyDocuments(routers, double, exact)
  return conclude({ pacts: pactReports, documents: documentReports }, double, strict)
}

// The code for each kind of contract is imported only when there is one, because both are slow to load.

async function readContracts({
  openapi,
  pacts: paths = openapi ? [] : undefined,
}: Partial<VerifyDoubleOptions>): Promise<{ pacts: Pact[]; documents: DocumentSource[] }> {
  if (!Array.isArray(paths))
    throw new UsageError('pacts must be an array of pact files, unless openapi is given')
  const files: ContractFile[] = paths.map(readContract)
  // The command line has one list for both kinds.
  const isOpenApi = ({ content }: ContractFile): boolean =>
    isObject(content) && ('openapi' in content || 'swagger' in content)
  const pacts: Pact[] = []
  for (const { file, bytes } of files.filter((each) => !isOpenApi(each))) {
    pacts.push((await import('./pact/pact.ts')).parsePact(file, bytes))
  }
  return { pacts, documents: [...files.filter(isOpenApi), ...[openapi ?? []].flat().map(readDocument)] }
}

function namesOf({ file, content }: DocumentSource): string[] {
  const title: unknown = valueAt(content, ['info', 'title'])
  return [...(typeof title === 'string' ? [title] : []), file, basename(file), basename(file, extname(file))]
}

async function routersFor(documents: DocumentSource[], origins: (string | undefined)[]): Promise<Router[]> {
  if (documents.length === 0) return []
  const [{ OpenApi }, { Router }] = await Promise.all([
    import('./openapi/openapi.ts'),
    import('./openapi/router.ts'),
  ])
  return documents.map((source, index) => new Router(new OpenApi(source), origins[index]))
}

async function verifyPacts(
  pacts: Pact[],
  origins: (string | undefined)[],
  settings: Omit<PactSettings, 'replay' | 'origin'>,
  timeoutMs: number,
): Promise<PactReport[]> {
  if (pacts.length === 0) return []
  const { replay, stop } = (await import('./pact/pact-verifier.ts')).startPactVerifier(process.env, timeoutMs)
  try {
    const reports: PactReport[] = []
    for (const [index, pact] of pacts.entries()) {
      reports.push(await verifyPact(pact, { ...settings, replay, origin: parseOrigin(origins[index]) }))
    }
    return reports
  } finally {
    await stop()
  }
}
