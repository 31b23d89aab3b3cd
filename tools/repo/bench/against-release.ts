import { interleave, printHeading, printSamples, printTarget } from '@testlevels/harness/benchmark'
import { uncachedSeconds } from './turbo-test.ts'

const PACKAGES = ['contracts', 'ipgetter', 'poller', 'upload', 'users']

/** The uncached tests of the packages that both checkouts have, with the builds that they need. */
export async function benchAgainstRelease(today: string, release: string): Promise<void> {
  const filters: string[] = PACKAGES.map((name) => `--filter=@testlevels/${name}`)
  const samples: Record<'today' | 'release', number[]> = await interleave(3, {
    today: () => uncachedSeconds(today, filters),
    release: () => uncachedSeconds(release, filters),
  })

  printHeading(`The uncached tests of ${PACKAGES.join(', ')}`)
  const ratio =
    printSamples('today', samples.today, 's') / printSamples('release 0.1.0', samples.release, 's')
  printTarget('today over the release', ratio, { atMost: 0.8 })
}
