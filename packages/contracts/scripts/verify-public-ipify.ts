import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runMain, UsageError } from '@testlevels/runtime'
import { parseOrigin } from '../src/handlers/origin.ts'

const PACT: string = join(import.meta.dirname, '../pacts/ipgetter-ipify.json')

// Under these variables the verifier would go through a proxy, ask a broker, or leave interactions out.
for (const name of Object.keys(process.env)) {
  if (/_PROXY$|^PACT_(BROKER_|DESCRIPTION|PROVIDER_)/i.test(name)) delete process.env[name]
}
process.env.PACT_DO_NOT_TRACK = 'true'

await runMain('verify:public-ipify', async () => {
  const [base = 'https://api.ipify.org', ...rest] = process.argv.slice(2).filter((word) => word !== '--')
  if (rest.length > 0) throw new UsageError('Give one base URL at most')
  const providerBaseUrl: string = parseOrigin(base)

  // Pact's verifier would report a server that it cannot reach as one that answers wrongly.
  await fetch(providerBaseUrl, { redirect: 'manual', signal: AbortSignal.timeout(10_000) })
    .then(({ body }) => body?.cancel())
    .catch((error: Error) => {
      throw new Error(`Cannot reach ${providerBaseUrl}: ${((error.cause ?? error) as Error).message}`)
    })

  // Nobody can set a provider state on someone else's server.
  const { interactions, ...pact } = JSON.parse(await readFile(PACT, 'utf8'))
  const stateless: unknown[] = interactions.filter((each: object) => !('providerStates' in each))

  const { Verifier } = await import('@pact-foundation/pact-core')
  const folder: string = await mkdtemp(join(tmpdir(), 'pact-'))
  try {
    const file: string = join(folder, 'ipgetter-ipify.json')
    await writeFile(file, JSON.stringify({ ...pact, interactions: stateless }))
    const options = { providerBaseUrl, pactUrls: [file], followRedirects: false }
    const results: string = await new Verifier({ ...options, logLevel: 'error' })
      .verify()
      .catch((error: Error) => {
        // Pact has printed each mismatch already, and its error repeats them as JSON.
        throw error.message.startsWith('{')
          ? new Error(`${providerBaseUrl} does not answer as ipgetter expects`)
          : error
      })
    const passed: { description: string }[] = JSON.parse(results).interactionResults
    if (passed.length === 0) throw new Error("Pact's verifier replayed nothing")
    console.log(`${providerBaseUrl} passed: ${passed.map(({ description }) => description).join('; ')}`)
    return 0
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
})
