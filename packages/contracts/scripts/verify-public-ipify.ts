import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runMain } from '@testlevels/runtime'
import { pactFile } from '../test/pact/committed-pacts.ts'
import { verifyProvider } from '../test/pact/verify-provider.ts'
import { baseUrlOf } from './base-url.ts'

await runMain('verify:public-ipify', async () => {
  const providerBaseUrl: string = baseUrlOf(process.argv.slice(2))

  // Pact's verifier crashes on a server that it cannot reach.
  await fetch(providerBaseUrl, { redirect: 'manual', signal: AbortSignal.timeout(10_000) })
    .then(({ body }) => body?.cancel())
    .catch((error: Error) => {
      throw new Error(`Cannot reach ${providerBaseUrl}: ${((error.cause ?? error) as Error).message}`)
    })

  // Nobody can set a provider state on someone else's server.
  const { interactions, ...pact } = JSON.parse(await readFile(pactFile('ipgetter-ipify'), 'utf8'))
  const stateless: unknown[] = interactions.filter((each: object) => !('providerStates' in each))

  const folder: string = await mkdtemp(join(tmpdir(), 'pact-'))
  try {
    const file: string = join(folder, 'ipgetter-ipify.json')
    await writeFile(file, JSON.stringify({ ...pact, interactions: stateless }))
    const passed: string[] = await verifyProvider(file, { providerBaseUrl, changeOrigin: true })
    console.log(`${providerBaseUrl} passed: ${passed.join('; ')}`)
    return 0
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
})
