import { printHeading, printSamples, printTarget } from '@testlevels/harness/benchmark'
import { cachedSeconds, uncachedSeconds } from './turbo-test.ts'

/** `pnpm turbo test` once with every cache cleared, then with nothing changed. */
export async function benchWholeSuite(checkout: string): Promise<void> {
  const cold: number = await uncachedSeconds(checkout)
  const warm: number[] = []
  while (warm.length < 5) warm.push(await cachedSeconds(checkout))

  printHeading('pnpm turbo test')
  printSamples('nothing cached', [cold], 's')
  printTarget('the speed-up when nothing changed', cold / printSamples('nothing changed', warm, 's'), {
    atLeast: 30,
  })
}
